import { useLayoutEffect, useState } from "react";

const KEY = "ring:1:theme";

function savedTheme(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Switches between light and dark. Until it is used, the page follows the system. */
export function ThemeButton() {
  const [theme, setTheme] = useState(savedTheme);
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  const toggle = () => {
    const dark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const next = dark ? "light" : "dark";
    setTheme(next);
    try {
      localStorage.setItem(KEY, next);
    } catch {
      // The choice then lasts until the page is closed.
    }
  };
  return (
    <button type="button" className="icon" aria-label="Switch between light and dark" onClick={toggle}>
      <svg viewBox="0 0 20 20" width={18} height={18} aria-hidden="true">
        <circle cx={10} cy={10} r={8} fill="none" stroke="currentColor" strokeWidth={1.6} />
        <path d="M10 2a8 8 0 0 1 0 16Z" fill="currentColor" />
      </svg>
    </button>
  );
}
