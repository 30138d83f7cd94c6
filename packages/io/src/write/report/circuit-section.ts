import type { Circuit, Plan } from "@ring/model";
import { DIRECTIONS, rangesName, rateName } from "../../draw/wording.ts";
import { type Content, cutNote, html, table } from "./html.ts";
import { channel, userText } from "./labels.ts";

const MOST_CIRCUITS = 5000;

/** Every circuit and its place, in the plan's order. */
export function circuitSection({ problem, circuits }: Plan): Content {
  const shown = circuits.slice(0, MOST_CIRCUITS).map((circuit, index) => ({ ...circuit, index }));
  const demandOf = ({ demand }: Circuit) => problem.demands[demand];
  const rateOf = (circuit: Circuit) => rateName(problem, demandOf(circuit));
  return [
    cutNote(shown.length, circuits.length, "circuits", "The CSV export lists them all."),
    table("Circuits", shown, [
      { heading: "No.", value: ({ index }) => html`<small>${index + 1}</small>` },
      shown.some(({ id }) => id) && { heading: "Id", value: ({ id }) => userText(id) },
      { heading: "From", value: (circuit) => userText(demandOf(circuit).from) },
      { heading: "To", value: (circuit) => userText(demandOf(circuit).to) },
      shown.some(rateOf) && { heading: "Rate", value: (circuit) => userText(rateOf(circuit)) },
      { heading: "Wavelength", value: ({ wavelength }) => channel(wavelength) },
      { heading: "Slots", value: ({ slots }) => rangesName(slots) },
      problem.ring === "bidirectional" && {
        heading: "Direction",
        value: ({ direction }) => DIRECTIONS[direction === "cw" ? 0 : 1],
      },
    ]),
  ];
}
