import { planRing } from "@ring/groom";
import { type Picture, ringLayout } from "@ring/io/draw";
import { counted } from "@ring/io/internal/wording";
import { type Circuit, checkPlan, generateTraffic, type Problem, RingError } from "@ring/model";
import { ON_PAGE } from "./page-theme.ts";

/** One moment of the paper's method. Each is a valid plan, in which whatever is not yet packed has a track to itself. */
export interface Step {
  stage: "connections" | "circles" | "wavelengths";
  text: string;
  adms: number;
  /** The connections in each slot of each track. */
  tracks: { wavelength: number; slots: string[] }[];
  /** The track that this step made. */
  changed?: number;
  ring: Picture;
}

/** Replays the paper's plan for all-to-all traffic. In that plan, each slot of each wavelength holds one circle. */
export async function teach(size: number, slots: number): Promise<{ name: string; steps: Step[] }> {
  const letter = (name: string) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[Number(name.slice(1)) - 1];
  const traffic = generateTraffic({ pattern: "uniform", nodes: size });
  const demands = traffic.demands.map(({ from, to, count }) => ({ from: letter(from), to: letter(to), count }));
  const input = { ring: "bidirectional", slots, nodes: traffic.nodes.map(letter), demands } as const;
  const { plan } = await planRing(input, { method: "paper" });
  const { problem } = plan;
  const inOrder = plan.circuits.toSorted((a, b) => a.wavelength - b.wavelength || a.slots[0] - b.slots[0]);
  const circles = groupBy(inOrder, (circuit) => circuit.wavelength * slots + circuit.slots[0]);
  const wavelengths = groupBy(inOrder, (circuit) => circuit.wavelength);
  // Until circles share a wavelength, a track stands for a single slot, and is drawn as full.
  const oneSlot = { ...problem, slots: 1 };
  const alone = (circuits: Circuit[]) => circuits.map((circuit) => ({ ...circuit, slots: [0] }));
  const loose = (first: number) => circles.slice(first).flatMap((circle) => alone(circle).map((circuit) => [circuit]));

  const opening = `The ring carries ${inOrder.length} connections. Left on a wavelength of its own, each needs two ADMs.`;
  const steps: Step[] = [{ stage: "connections", text: opening, ...drawTracks(oneSlot, loose(0)) }];
  const add = (stage: Step["stage"], changed: number, tracks: Circuit[][], tell: (saving: string) => string) => {
    const drawn = drawTracks(stage === "circles" ? oneSlot : problem, tracks);
    const saved = steps[steps.length - 1].adms - drawn.adms;
    steps.push({ stage, changed, text: tell(saved > 0 ? counted(saved, "ADM") : "no ADM"), ...drawn });
  };
  circles.forEach((circle, k) => {
    add("circles", k, [...circles.slice(0, k + 1).map(alone), ...loose(k + 1)], (saving) =>
      circle.length === 1
        ? `Circle ${k + 1} holds ${nameConnections(problem, circle)} alone, which saves ${saving}.`
        : `Circle ${k + 1} joins ${circle.length} connections that share no span, so one slot holds them all. Those that meet at a node share its ADM, which saves ${saving}.`,
    );
  });
  wavelengths.forEach((circuits, k) => {
    const waiting = circles.filter(([{ wavelength }]) => wavelength > circuits[0].wavelength).map(alone);
    const held = new Set(circuits.map((circuit) => circuit.slots[0])).size;
    add("wavelengths", k, [...wavelengths.slice(0, k + 1), ...waiting], (saving) => {
      const what =
        held === 1 ? "one circle" : `${held} circles, one in each slot, picked for the nodes that they share`;
      return `Wavelength ${k + 1} takes ${what}. That saves ${saving}.${waiting.length === 0 ? " The plan is complete." : ""}`;
    });
  });
  return { name: `${size} ${slots}`, steps };
}

function drawTracks(problem: Problem, tracks: Circuit[][]): Pick<Step, "adms" | "tracks" | "ring"> {
  const plan = {
    problem,
    circuits: tracks.flatMap((track, wavelength) => track.map((each) => ({ ...each, wavelength }))),
  };
  const { adms, violations } = checkPlan(plan);
  if (violations.length > 0) throw new RingError("internal", "A step of the method breaks these rules:", violations);
  return {
    adms,
    ring: ringLayout(plan, { ...ON_PAGE, legend: false }),
    tracks: tracks.map((track, wavelength) => ({
      wavelength,
      slots: groupBy(track, ({ slots }) => slots[0]).map((circle) => nameConnections(problem, circle)),
    })),
  };
}

/** Each from its first node clockwise, so that a circle reads round the ring. */
function nameConnections({ demands }: Problem, circuits: Circuit[]): string {
  const names = circuits.map(({ demand, direction }) => {
    const { from, to } = demands[demand];
    return direction === "cw" ? `${from}–${to}` : `${to}–${from}`;
  });
  return names.sort().join(" ");
}

function groupBy(circuits: Circuit[], keyOf: (circuit: Circuit) => number): Circuit[][] {
  return [...new Set(circuits.map(keyOf))].map((key) => circuits.filter((circuit) => keyOf(circuit) === key));
}
