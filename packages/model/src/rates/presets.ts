import type { Problem } from "../problem.ts";

/** A kind of ring, with the protection scheme where its name gives one. */
export type RingKind = Pick<Problem, "ring" | "preset">;

const KINDS: [RegExp, RingKind][] = [
  [/^uni(?:directional)?$/, { ring: "unidirectional" }],
  [/^bi(?:directional)?$/, { ring: "bidirectional" }],
  [/^upsr$/, { ring: "unidirectional", preset: "upsr" }],
  [/^sncp$/, { ring: "unidirectional", preset: "sncp" }],
  [/^(?:(?:blsr|msspring)2f?|2f(?:ib(?:er|re))?(?:blsr|msspring))$/, { ring: "bidirectional", preset: "blsr2" }],
  [/^(?:(?:blsr|msspring)4f?|4f(?:ib(?:er|re))?(?:blsr|msspring))$/, { ring: "bidirectional", preset: "blsr4" }],
];

/** The kind of ring that a name stands for, in any ordinary spelling (`upsr`, `BLSR/2`, `4F-BLSR`), or undefined. */
export function findRingKind(name: string): RingKind | undefined {
  const key = name.toLowerCase().replace(/[\s_/-]/g, "");
  const kind = KINDS.find(([pattern]) => pattern.test(key))?.[1];
  return kind && { ...kind };
}
