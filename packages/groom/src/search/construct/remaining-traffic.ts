import { type Arc, type ArcRing, isUpsr } from "@ring/model";
import { countCircuits } from "@ring/model/internal";

/** How much of a circuit's share of a wavelength follows the length of its arc. */
const LENGTH_SHARE = 0.7;

/** A group on one of its routes, as seen from one of its ends. */
export interface PathEnd {
  group: number;
  route: number;
  arc: Arc;
  /** The group's other end. */
  peer: number;
  /** 0 if it leaves this end clockwise or takes the whole ring, and otherwise 1. */
  side: number;
  width: number;
  /** Its sort key on the layer that `NodeChooser` is filling. */
  rank: number;
}

/** The circuits that have no wavelength yet, and about how many ADMs they will need. */
export class RemainingTraffic {
  /** By group. Only `place` changes it. */
  readonly count: Int32Array;
  /** By group: the `value` of all that it has left. */
  private readonly worth: Float64Array;
  /** By `fibre * size + node`: the paths that end there. `pathsAt` drops those of finished groups. */
  private readonly paths: PathEnd[][];
  /** By the same index: whether a group that ends there has finished since. */
  private readonly stale: Uint8Array;
  /** By group: the share of a wavelength that one circuit takes. */
  private readonly share: Float64Array;
  private readonly ring: ArcRing;

  constructor(ring: ArcRing) {
    const { groups, size, fibres, slots } = ring;
    this.ring = ring;
    this.count = Int32Array.from(groups, ({ count }) => count);
    const circuits = countCircuits(ring);
    const meanLength = groups.reduce((sum, { count, routes }) => sum + count * routes[0].length, 0) / circuits;
    this.share = Float64Array.from(groups, ({ width, routes }) => {
      return (width / slots) * (((1 - LENGTH_SHARE) * meanLength + LENGTH_SHARE * routes[0].length) / size);
    });
    this.paths = Array.from({ length: fibres * size }, (): PathEnd[] => []);
    this.stale = new Uint8Array(fibres * size);
    this.worth = this.share.map((share, group) => admsFor(this.count[group] * share));
    groups.forEach(({ a, b, width, routes }, group) => {
      routes.forEach((arc, route) => {
        const add = (node: number, peer: number) => {
          const side = isUpsr(ring) || arc.start === node ? 0 : 1;
          this.paths[arc.fibre * size + node].push({ group, route, arc, peer, side, width, rank: Number.NaN });
        };
        add(a, b);
        add(b, a);
      });
    });
  }

  /** The paths of a fibre that end at a node and have circuits left. */
  pathsAt(fibre: number, node: number): PathEnd[] {
    const at = fibre * this.ring.size + node;
    if (this.stale[at]) this.paths[at] = this.paths[at].filter(({ group }) => this.count[group] > 0);
    this.stale[at] = 0;
    return this.paths[at];
  }

  /** Takes away circuits that have found a wavelength. */
  place(group: number, placed: number): void {
    this.count[group] -= placed;
    this.worth[group] = admsFor(this.count[group] * this.share[group]);
    if (this.count[group] > 0) return;
    const { a, b, routes } = this.ring.groups[group];
    for (const { fibre } of routes) this.stale[fibre * this.ring.size + a] = this.stale[fibre * this.ring.size + b] = 1;
  }

  /** The ADMs that are likely to be saved later if some of a group's circuits are placed now. */
  value(group: number, placed: number): number {
    const left = this.count[group] - placed;
    return this.worth[group] - (left > 0 ? admsFor(left * this.share[group]) : 0);
  }
}

/**
 * The ADMs that fall to a pair whose load is `x` wavelengths, if all pairs were alike. Then p ADMs fill a wavelength when
 * x p(p − 1)/2 = 1, and each pair bears 2/(p − 1) of them.
 */
function admsFor(x: number): number {
  const whole = Math.floor(x);
  const rest = x - whole;
  return 2 * whole + (rest + Math.sqrt(rest * (rest + 8))) / 2;
}
