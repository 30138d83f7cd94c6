import type { ArcRing } from "@ring/model";
import { nextSpan, spansToTrack, trackedPart } from "../spans.ts";
import type { PathEnd, RemainingTraffic } from "./remaining-traffic.ts";

/** A node joins a layer if it adds this share of the value that the layer has for each of its nodes. */
const MIN_GAIN = 0.95;
/** The longer of two routes ranks as if it were this many times as long again. */
const SECOND_ROUTE_FACTOR = 10;
/** Each choice goes through all of a layer's nodes and paths. So from this many nodes on, one choice adds a share more. */
const MIN_NODES_FOR_BATCH = 64;
const BATCH_SHARE = 1 / 8;

/** Chooses the nodes of one layer at a time, by span loads alone. */
export class NodeChooser {
  private readonly ring: ArcRing;
  private readonly traffic: RemainingTraffic;
  private readonly spans: number;
  /** By span: the slots that the paths chosen so far leave free. */
  private readonly free: Int32Array;
  /** By node: the fewest free slots from the node last swept, clockwise to it and counter-clockwise to it. */
  private readonly clockwise: Int32Array;
  private readonly counterClockwise: Int32Array;
  /** `[2 * node + side]`: the value and the slots of what the node could exchange with the chosen ones on that side. */
  private readonly gain: Float64Array;
  private readonly wanted: Int32Array;
  private readonly chosen: Uint8Array;
  /** By group: its circuits that `fill` has loaded so far. */
  private readonly placed: Int32Array;

  constructor(ring: ArcRing, traffic: RemainingTraffic) {
    this.ring = ring;
    this.traffic = traffic;
    this.spans = spansToTrack(ring);
    this.free = new Int32Array(this.spans);
    this.clockwise = new Int32Array(ring.size);
    this.counterClockwise = new Int32Array(ring.size);
    this.gain = new Float64Array(2 * ring.size);
    this.wanted = new Int32Array(2 * ring.size);
    this.chosen = new Uint8Array(ring.size);
    this.placed = new Int32Array(ring.groups.length);
  }

  /** Starts from a group's ends, and adds the most valuable nodes while any pays. Returns the paths between them, best first. */
  pathsAround(seed: number): PathEnd[] {
    const { ring, chosen } = this;
    const { a, b, routes } = ring.groups[seed];
    const { fibre } = routes[0];
    const nodes: number[] = [];
    const paths: PathEnd[] = [];
    chosen.fill(0);
    for (let added = [a, b]; added.length > 0; added = this.bestNodes(fibre, nodes, this.fill(paths))) {
      for (const node of added) {
        nodes.push(node);
        chosen[node] = 1;
        this.addPaths(paths, this.traffic.pathsAt(fibre, node), seed);
      }
      paths.sort((x, y) => y.rank - x.rank);
    }
    return paths;
  }

  /**
   * Adds the candidates that lead to a chosen node, ranked by value for each slot and span. The seed comes first, so that
   * every layer takes some of its circuits.
   */
  private addPaths(paths: PathEnd[], candidates: readonly PathEnd[], seed: number): void {
    for (let k = 0; k < candidates.length; k++) {
      const path = candidates[k];
      if (!this.chosen[path.peer]) continue;
      const { group, route, arc, width } = path;
      const count = this.traffic.count[group];
      const density = this.traffic.value(group, count) / (count * width * arc.length);
      path.rank = route > 0 ? density / SECOND_ROUTE_FACTOR : group === seed ? Infinity : density;
      paths.push(path);
    }
  }

  /** Loads the paths in their order, and returns their value. A group's second route counts only for what its first has left. */
  private fill(paths: readonly PathEnd[]): number {
    let value = 0;
    const { free, spans, ring, placed } = this;
    for (let k = 0; k < paths.length; k++) placed[paths[k].group] = 0;
    free.fill(ring.slots);
    for (let k = 0; k < paths.length; k++) {
      const { group, arc, width } = paths[k];
      const { start, length } = trackedPart(arc, spans);
      let room = ring.slots;
      for (let left = length, span = start; left > 0 && room >= width; left--, span = nextSpan(span, spans))
        room = Math.min(room, free[span]);
      const before = placed[group];
      const count = Math.min(this.traffic.count[group] - before, Math.floor(room / width));
      if (count === 0) continue;
      for (let left = length, span = start; left > 0; left--, span = nextSpan(span, spans)) free[span] -= count * width;
      placed[group] = before + count;
      value += this.traffic.value(group, before + count) - this.traffic.value(group, before);
    }
    return value;
  }

  /** The nodes to add next: of those that pay, the ones that gain most from the free slots. */
  private bestNodes(fibre: number, nodes: readonly number[], value: number): number[] {
    const { ring, gain, wanted, free, spans, chosen } = this;
    if (nodes.length >= ring.maxAdms || free.every((slots) => slots === 0)) return [];
    gain.fill(0);
    wanted.fill(0);
    for (const node of nodes) this.addGains(fibre, node);
    const paying: { node: number; total: number }[] = [];
    const least = (MIN_GAIN * value) / nodes.length;
    for (let node = 0; node < ring.size; node++) {
      if (chosen[node] || gain[2 * node] + gain[2 * node + 1] === 0) continue;
      // The circuits on one side of the node all take the span beside it.
      const before = Math.min(1, free[(node + spans - 1) % spans] / (wanted[2 * node] || 1));
      const after = Math.min(1, free[node % spans] / (wanted[2 * node + 1] || 1));
      const total = before * gain[2 * node] + after * gain[2 * node + 1];
      if (total > least) paying.push({ node, total });
    }
    const batch = nodes.length < MIN_NODES_FOR_BATCH ? 1 : Math.floor(BATCH_SHARE * nodes.length);
    paying.sort((x, y) => y.total - x.total);
    return paying.slice(0, Math.min(batch, ring.maxAdms - nodes.length)).map(({ node }) => node);
  }

  private addGains(fibre: number, node: number): void {
    const { traffic, free, spans, clockwise, counterClockwise, chosen, gain, wanted } = this;
    if (spans > 1) this.sweep(node);
    const paths = traffic.pathsAt(fibre, node);
    let counted = -1;
    for (let k = 0; k < paths.length; k++) {
      const { group, peer, side, width } = paths[k];
      const room = spans === 1 ? free[0] : side === 0 ? clockwise[peer] : counterClockwise[peer];
      if (room < width || group === counted || chosen[peer]) continue;
      const count = Math.min(traffic.count[group], width === 1 ? room : Math.floor(room / width));
      gain[2 * peer + side] += traffic.value(group, count);
      wanted[2 * peer + side] += count * width;
      counted = group;
    }
  }

  /** Fills `clockwise` and `counterClockwise`. Each stops at a full span. */
  private sweep(node: number): void {
    const { free, spans, clockwise, counterClockwise } = this;
    clockwise.fill(0);
    counterClockwise.fill(0);
    for (let left = spans, at = node, room = this.ring.slots; left > 0 && room > 0; left--) {
      room = Math.min(room, free[at]);
      at = nextSpan(at, spans);
      clockwise[at] = room;
    }
    for (let left = spans, at = node, room = this.ring.slots; left > 0 && room > 0; left--) {
      at = (at === 0 ? spans : at) - 1;
      room = Math.min(room, free[at]);
      counterClockwise[at] = room;
    }
  }
}
