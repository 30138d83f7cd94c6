import { emitKeypressEvents, type Interface, type Key } from "node:readline";
import { useStdin } from "ink";
import { useLayoutEffect } from "react";

const ESCAPE = "\u001b";
/** How long a lone escape byte waits for the rest of a sequence, in milliseconds. */
const ESCAPE_WAIT = 40;
const RENAMED: Record<string, string> = { return: "enter", escape: "esc", space: " " };
const PRINTABLE = /^\P{Cc}$/u;

/** Names the keys of one keypress. A key that follows Escape closely arrives with it, and counts as two. */
function nameKeys({ sequence = "", name = "", ctrl, shift }: Key): string[] {
  const escaped = sequence.startsWith(ESCAPE) && ([...sequence].length === 2 || sequence[1] === ESCAPE);
  const text = escaped ? sequence.slice(1) : sequence;
  const prefix = ctrl ? "ctrl-" : shift && name === "tab" ? "shift-" : "";
  const key = PRINTABLE.test(text) ? text : prefix + (RENAMED[name] ?? name);
  return escaped ? ["esc", key] : [key];
}

/**
 * Reports each key by name, one at a time. Node's decoder does this for keys that arrive together, where ink's
 * `useInput` would join them into one string.
 */
export function useKeys(onKey: (key: string, pasted: boolean) => void): void {
  const { stdin, setRawMode } = useStdin();
  useLayoutEffect(() => {
    let pasting = false;
    const onKeypress = (_: unknown, key: Key) => {
      if (key.name === "paste-start" || key.name === "paste-end") pasting = key.name === "paste-start";
      else if (!pasting) for (const name of nameKeys(key)) onKey(name, false);
      else if (PRINTABLE.test(key.sequence ?? "")) onKey(key.sequence ?? "", true);
    };
    setRawMode(true);
    emitKeypressEvents(stdin, { escapeCodeTimeout: ESCAPE_WAIT } as unknown as Interface);
    stdin.on("keypress", onKeypress);
    return () => {
      stdin.off("keypress", onKeypress);
      setRawMode(false);
    };
  }, [stdin, setRawMode, onKey]);
}
