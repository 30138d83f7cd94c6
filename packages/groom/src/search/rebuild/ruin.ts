import type { Random } from "@ring/model";
import type { Circuit, Draft, Layer } from "./draft.ts";

/** Lifts a few related circuits out of a draft, and can put them back as they were. */
export class Ruin {
  /** The circuits that the last `strike` lifted. */
  readonly lifted: Circuit[] = [];
  private readonly layers: Layer[] = [];
  private readonly routes: number[] = [];
  /** A copy of `Draft.slots`, valid for the lifted circuits. */
  private readonly slots: Int32Array;
  private readonly draft: Draft;
  private readonly random: Random;
  /** Live circuits stay put once this many have moved. */
  private allowedMoves = 0;

  constructor(draft: Draft, random: Random) {
    this.draft = draft;
    this.random = random;
    this.slots = new Int32Array(draft.slots.length);
  }

  /** Clears an ADM or a layer, and parts of other layers that its circuits could go to. `focus` may be unplaced. */
  strike(focus: Circuit): void {
    const { draft, random, lifted } = this;
    const { groups } = draft.ring;
    lifted.length = 0;
    const { maxMoves } = draft.live;
    this.allowedMoves = maxMoves + (maxMoves > 0 && random.next() < 0.5 ? 1 + random.below(6) : 0);
    if (focus.layer) {
      const { a, b } = groups[focus.group];
      const layer = focus.layer;
      const kind = random.next();
      if (kind < 0.15 && layer.adms <= 6) this.clear(layer, -1, -1);
      else if (kind < 0.35) this.clear(layer, a, b);
      else this.clear(layer, layer.ends[a] * random.next() < layer.ends[b] * random.next() ? a : b, -1);
      if (focus.layer && focus.home < 0) this.lift(focus);
    }
    for (let more = 1 + random.below(3); more > 0; more--) {
      const pick = random.below(lifted.length + 1);
      const { group } = pick < lifted.length ? lifted[pick] : focus;
      const layer = this.layerFor(group);
      if (!layer || layer.circuits.length === 0) continue;
      const victim = groups[layer.circuits[random.below(layer.circuits.length)].group];
      const kind = random.next();
      if (kind < 0.4) this.clear(layer, random.next() < 0.5 ? victim.a : victim.b, -1);
      else if (kind < 0.7) this.clear(layer, victim.a, victim.b);
      else this.thin(layer, 1 + random.below(8));
    }
  }

  /** Puts the lifted circuits back. Whatever took their slots must have been lifted again. */
  restore(): void {
    const { draft } = this;
    for (const circuit of this.lifted) if (circuit.layer) draft.lift(circuit);
    for (let k = 0; k < this.lifted.length; k++) {
      const circuit = this.lifted[k];
      this.copySlots(circuit, this.slots, draft.slots);
      draft.place(circuit, this.layers[k], this.routes[k]);
    }
  }

  /** A layer that has an ADM at one end of a group, and more often than not at both; now and then, any layer. */
  private layerFor(group: number): Layer | undefined {
    const { draft, random } = this;
    const { a, b } = draft.ring.groups[group];
    const list = draft.layersAt[random.next() < 0.5 ? a : b];
    if (list.length === 0 || random.next() < 0.05) return draft.circuits[random.below(draft.circuits.length)].layer;
    const first = random.below(list.length);
    if (random.next() < 0.3) return list[first];
    for (let k = 0; k < list.length; k++) {
      const layer = list[(first + k) % list.length];
      if (layer.ends[a] && layer.ends[b]) return layer;
    }
    return list[first];
  }

  /** Lifts the circuits of a layer that end at both nodes; -1 stands for any node. */
  private clear(layer: Layer, node: number, other: number): void {
    const { groups } = this.draft.ring;
    for (let k = layer.circuits.length - 1; k >= 0; k--) {
      const { a, b } = groups[layer.circuits[k].group];
      if ((node < 0 || a === node || b === node) && (other < 0 || a === other || b === other))
        this.lift(layer.circuits[k]);
    }
  }

  private thin(layer: Layer, count: number): void {
    for (let left = count; left > 0 && layer.circuits.length > 0; left--) {
      this.lift(layer.circuits[this.random.below(layer.circuits.length)]);
    }
  }

  private lift(circuit: Circuit): void {
    const { draft } = this;
    if (circuit.home >= 0 && draft.moves >= this.allowedMoves && !this.hasSparePlace(circuit.group)) return;
    const k = this.lifted.push(circuit) - 1;
    this.layers[k] = circuit.layer as Layer;
    this.routes[k] = circuit.route;
    this.copySlots(circuit, draft.slots, this.slots);
    draft.lift(circuit);
  }

  /** A group that has shrunk may choose which of its live circuits to keep. */
  private hasSparePlace(group: number): boolean {
    return this.draft.live.placesOf[group].length > this.draft.ring.groups[group].count;
  }

  private copySlots({ group, at }: Circuit, from: Int32Array, to: Int32Array): void {
    for (let k = at + this.draft.ring.groups[group].width - 1; k >= at; k--) to[k] = from[k];
  }
}
