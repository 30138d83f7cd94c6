import type { PlanOptions } from "@ring/groom";
import { configureProblem, type ReadOptions } from "@ring/io";
import { counted } from "@ring/io/internal/wording";
import { LINE_NAMES, type Plan, type Problem, parseProblem, TRIBUTARY_NAMES } from "@ring/model";
import { amount, givenOnly, wholeNumber } from "../../flags/values.ts";
import type { Session } from "../state/session.ts";
import type { Draft, Workspace } from "../state/workspace.ts";
import { Choice, type Field, Input, named } from "../widgets/fields.ts";
import { RING_NAMES } from "../wording.ts";
import { Form } from "./form.ts";

type Kind = keyof typeof RING_NAMES;

/** Opens the form for the ring, its limits and the effort. Applying it plans the ring again. */
export function openSettings(session: Session, workspace: Workspace): void {
  const [ring, effort] = [ringFields(workspace.problem), effortFields(workspace)];
  const apply = (draft: Draft, options: PlanOptions) => {
    if (JSON.stringify(draft.problem) !== JSON.stringify(workspace.problem)) workspace.change(draft);
    workspace.options = { ...options, start: workspace.options.start };
    workspace.solve();
  };
  const submit = (stillOpen: () => boolean) => {
    const [{ options, problem }, planOptions] = [ring.read(), effort.read()];
    const { draft, source } = workspace;
    const recounted = (["duplex", "line", "tributary"] as const).some((key) => problem[key] !== draft.problem[key]);
    if (!recounted || draft.edited || !source.path) return apply({ ...draft, problem }, planOptions);
    // The file may give each direction, or traffic that is packed into slots, so it has the last word on the counts.
    const reread = { ...draft.options, ...options, slots: options.slots, tributary: problem.tributary };
    return source.read(reread).then(({ plan: _, ...reading }) => {
      const { demands } = reading.problem;
      if (stillOpen())
        apply({ ...reading, problem: parseProblem({ ...problem, demands }), options: reread }, planOptions);
    });
  };
  const fields = () => [...ring.fields(), ...effort.fields()];
  new Form(session, { title: "Settings", action: "apply and solve", fields, submit }).open();
}

function rateChoice(label: string, help: string, names: readonly string[], blank: string, value = ""): Choice<string> {
  return new Choice(label, help, [["", blank], ...named([...new Set([...names, value || names[0]])])], value);
}

function ringFields(old: Problem): { fields(): Field[]; read(): { options: ReadOptions; problem: Problem } } {
  const kindHelp = "A UPSR or SNCP circuit holds its slots all the way round. BLSR/2 works on half of the line rate.";
  const kind = new Choice("Ring", kindHelp, Object.entries(RING_NAMES) as [Kind, string][], old.preset ?? old.ring);
  const waysHelp = "A duplex circuit carries both directions; a one-way circuit only runs from its first node.";
  const ways = new Choice("Circuits", waysHelp, named(["duplex", "one-way"]), old.duplex ? "duplex" : "one-way");
  const routingHelp = "Whether a circuit may take the long way round, which can save ADMs.";
  const routing = new Choice("Routing", routingHelp, named(["shortest", "any"]), old.routing);
  const line = rateChoice("Line rate", "The rate of a wavelength. It sets the slots.", LINE_NAMES, "none", old.line);
  const tributary = rateChoice("Tributary", "What one slot holds.", TRIBUTARY_NAMES, "automatic", old.tributary);
  const whole = wholeNumber(1);
  const slots = new Input("Slots", "Working slots on each wavelength.", whole, old.slots, "all that the line holds");
  const limit = (label: string, help: string, value?: number) => new Input(label, help, whole, value, "no limit");
  const wavelengths = limit("Max wavelengths", "The most wavelengths that a plan may use.", old.limits?.wavelengths);
  const adms = limit("Max ADMs per λ", "A standard BLSR allows 16 on a wavelength.", old.limits?.admsPerWavelength);

  const followLine = () => {
    if (line.value) slots.field.text = "";
    else if (slots.field.text === "") slots.field.text = `${old.slots}`;
  };
  kind.onChange = followLine;
  tributary.onChange = followLine;
  line.onChange = () => {
    tributary.value = line.value === (old.line ?? "") ? (old.tributary ?? "") : "";
    followLine();
  };
  const bidirectional = () => /^b/.test(kind.value);
  const read = () => {
    const options: ReadOptions = givenOnly({
      ring: kind.value,
      oneWay: ways.value === "one-way",
      routing: bidirectional() ? routing.value : undefined,
      line: line.value || undefined,
      tributary: tributary.value && tributary.value !== old.tributary ? tributary.value : undefined,
      slots: line.value ? slots.optional : slots.value,
      maxWavelengths: wavelengths.optional,
      maxAdmsPerWavelength: adms.optional,
    });
    const cleared = { ...old, limits: undefined, preset: undefined, line: line.value ? old.line : undefined };
    return { options, problem: configureProblem(cleared, options) };
  };
  const fields = () => [kind, ways, ...(bidirectional() ? [routing] : []), line, tributary, slots, wavelengths, adms];
  return { fields, read };
}

function effortFields({ options, run }: Workspace): { fields(): Field[]; read(): PlanOptions } {
  const objectives = [["adms", "fewest ADMs"] as const, ["wavelengths", "fewest wavelengths"] as const];
  const objective = new Choice("Objective", "The other count breaks ties.", objectives, options.objective ?? "adms");
  const methodHelp = "exact goes on until it has a proof or time is up; paper is Zhang and Qiao's method alone.";
  const method = new Choice("Method", methodHelp, named(["search", "exact", "paper"]), options.method ?? "search");
  const timeHelp = "Seconds for a solve: by default 5, or 60 for exact, or no limit with iterations.";
  const time = new Input("Time", timeHelp, amount, options.time, "default");
  const stepsHelp = "Search steps for each thread. The same seed, iterations and threads give the same plan.";
  const iterations = new Input("Iterations", stepsHelp, wholeNumber(0), options.iterations, "no limit");
  const seed = new Input("Seed", "Another seed makes another search.", wholeNumber(0), options.seed, "1");

  const live: [Plan | undefined, string][] = [[undefined, "nothing"]];
  const describe = ({ circuits }: Plan) => counted(circuits.length, "circuit");
  if (options.keep) live.push([options.keep, `kept plan, ${describe(options.keep)}`]);
  if (run && run.plan !== options.keep) live.push([run.plan, `plan on screen, ${describe(run.plan)}`]);
  const keepHelp = "Circuits in service keep their places, and their ADMs cost nothing more.";
  const keep = new Choice("In service", keepHelp, live, options.keep);
  const moves = new Input("Max moves", "How many circuits in service may move.", wholeNumber(0), options.maxMoves, "0");

  const searching = () => method.value !== "paper";
  const read = (): PlanOptions => ({
    ...options,
    objective: objective.value,
    method: method.value,
    time: time.optional,
    iterations: searching() ? iterations.optional : undefined,
    seed: searching() ? seed.optional : undefined,
    keep: keep.value,
    maxMoves: keep.value && moves.optional,
  });
  const fields = () => [
    ...[objective, method, time],
    ...(searching() ? [iterations, seed] : []),
    ...(live.length > 1 ? [keep] : []),
    ...(keep.value ? [moves] : []),
  ];
  return { fields, read };
}
