/** Decides whether loads can be shared among wavelengths, by augmenting paths. Wavelengths are bits of a mask. */
export class LoadFlow {
  private readonly layers: number;
  /** `[item * layers + layer]`: the load placed, and the most that may be. */
  private readonly placed: Int32Array;
  private readonly limit: Int32Array;
  private readonly masks: Int32Array;
  private readonly room: Int32Array;
  private items = 0;
  private seen = 0;

  constructor(layers: number, mostItems: number) {
    this.layers = layers;
    this.placed = new Int32Array(mostItems * layers);
    this.limit = new Int32Array(mostItems * layers);
    this.masks = new Int32Array(mostItems);
    this.room = new Int32Array(layers);
  }

  /** Starts again with no load. */
  reset(room: ArrayLike<number>): void {
    this.room.set(room);
    this.items = 0;
  }

  /** Places a load on the layers of `mask`, with at most `limits[layer]` on each. False if that cannot be done. */
  add(load: number, mask: number, limits: Int32Array): boolean {
    const { layers, placed, limit, room } = this;
    const at = this.items * layers;
    this.masks[this.items++] = mask;
    let left = load;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const layer = 31 - Math.clz32(rest & -rest);
      limit[at + layer] = limits[layer];
      placed[at + layer] = Math.min(left, room[layer], limits[layer]);
      room[layer] -= placed[at + layer];
      left -= placed[at + layer];
    }
    for (; left > 0; left--) {
      this.seen = 0;
      if (!this.placeOne(this.items - 1)) return false;
    }
    return true;
  }

  private placeOne(item: number): boolean {
    const at = item * this.layers;
    for (let rest = this.masks[item] & ~this.seen; rest !== 0; rest &= (rest - 1) & ~this.seen) {
      const layer = 31 - Math.clz32(rest & -rest);
      if (this.placed[at + layer] >= this.limit[at + layer] || !this.makeRoom(layer)) continue;
      this.placed[at + layer]++;
      this.room[layer]--;
      return true;
    }
    return false;
  }

  private makeRoom(layer: number): boolean {
    this.seen |= 1 << layer;
    for (let item = 0; item < this.items && this.room[layer] === 0; item++) {
      const cell = item * this.layers + layer;
      if (!(this.masks[item] & (1 << layer)) || this.placed[cell] === 0 || !this.placeOne(item)) continue;
      this.placed[cell]--;
      this.room[layer]++;
    }
    return this.room[layer] > 0;
  }
}
