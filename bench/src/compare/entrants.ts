import { RingError } from "@ring/model";
import type { Entrant } from "../solvers/solver.ts";

const OURS = ["time", "circles", "groomer", "bounds", "commit"];

/** Each solver's default seconds, and the settings that it takes. */
const SOLVERS: Record<Entrant["solver"], { time: number; settings: string[] }> = {
  paper: { time: 5, settings: OURS },
  search: { time: 1, settings: [...OURS, "threads", "strategies", "solver"] },
  exact: { time: 5, settings: [...OURS, "threads", "strategies"] },
  highs: { time: 5, settings: ["time", "start"] },
  "cp-sat": { time: 5, settings: ["time", "threads", "start"] },
};

/**
 * Reads `solver` or `solver:setting=value,setting=value`. A list of names is joined by `+`.
 * @throws RingError `invalid-option`.
 */
export function parseEntrant(label: string): Entrant {
  const refuse = (why: string) => new RingError("invalid-option", `${label}: ${why}.`);
  const [name, ...settings] = label.split(/[:,]/);
  if (!Object.hasOwn(SOLVERS, name))
    throw refuse(`there is no such solver; give one of ${Object.keys(SOLVERS).join(", ")}`);
  const solver = name as Entrant["solver"];
  const entrant: Entrant = { label, solver, time: SOLVERS[solver].time };
  for (const setting of settings) {
    const [key, value] = setting.split("=");
    const known = SOLVERS[solver].settings;
    if (!value || !known.includes(key))
      throw refuse(`found "${setting}"; give name=value, with one of ${known.join(", ")}`);
    if (key === "strategies" || key === "bounds") entrant[key] = value.split("+");
    else if (key === "circles" || key === "groomer" || key === "commit") entrant[key] = value;
    else if (key === "start") {
      if (value !== "paper") throw refuse(`found "${setting}"; give start=paper`);
      entrant.start = value;
    } else if (key === "solver") {
      if (value !== "off") throw refuse(`found "${setting}"; give solver=off`);
      entrant.alone = true;
    } else if (key === "time" || key === "threads") {
      entrant[key] = Number(value);
      const valid = entrant[key] > 0 && (key === "time" ? entrant[key] <= 86_400 : Number.isInteger(entrant[key]));
      if (!valid)
        throw refuse(
          `found "${setting}"; give ${key === "time" ? "seconds above 0, up to a day" : "a whole number from 1"}`,
        );
    }
  }
  return entrant;
}
