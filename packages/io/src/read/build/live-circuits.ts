import type { Carriage } from "@ring/model";
import { enforceLimit } from "../limits.ts";
import type { Remarks } from "../remarks.ts";
import type { Entry, Spot, Traffic } from "../traffic.ts";
import { counted } from "../wording.ts";
import { roundUp, withId } from "./circuit-ids.ts";
import { measurer } from "./measure.ts";
import type { RingSettings } from "./ring-settings.ts";

/** A circuit in service. */
export interface Live extends Spot {
  entry: Entry;
  width: number;
  /** The user's circuits in it: several where they share a slot. */
  ids: string[];
  /** How much of its slot they fill. */
  load: number;
}

/** The planned circuits of a list: a row's members are apart, and rows that share a slot are together. */
export function liveCircuits(traffic: Traffic, ring: RingSettings, remarks: Remarks): Live[] {
  const measure = measurer({ ...traffic, values: "circuits" }, ring, undefined, remarks);
  const live = new Map<string | number, Live>();
  let [slots, idLength] = [0, 0];
  for (const entry of traffic.entries) {
    const [spot, carriage] = [entry.spot?.(remarks), measure(entry)];
    const pieces =
      typeof carriage === "string" ? carriage : spot ? piecesOf(entry, spot, carriage, ring.settings.contiguous) : [];
    if (typeof pieces === "string") {
      remarks.fault(entry.place(), pieces);
      continue;
    }
    for (const piece of pieces) slots += addLive(live, piece, ring.settings.duplex);
    enforceLimit("slots", slots);
    idLength = withId(idLength, entry.id, pieces.length);
  }
  return [...live.values()];
}

/** The planned circuits of one row, or what is wrong with its slots. */
function piecesOf(entry: Entry, spot: Spot, carriage: Carriage, contiguous: boolean): Live[] | string {
  const sized = entry.rate !== undefined || entry.width !== undefined;
  const load = entry.value * carriage.share;
  if (load === 0) return [];
  const count = entry.unit ? spot.slots.length : roundUp(load);
  const width = sized || count > 1 ? carriage.width : spot.slots.length;
  const ids = entry.id === undefined ? [] : [entry.id];
  if (count === 1) {
    const firstOnly = spot.slots.length === 1 && contiguous;
    const slots = firstOnly
      ? Array.from({ length: width }, (_, k) => spot.slots[0] + k)
      : spot.slots.toSorted((x, y) => x - y);
    return [{ ...spot, slots, entry, width, ids, load: entry.rate ? load : 1 }];
  }
  if (spot.slots.length !== count * width) {
    return `found ${counted(spot.slots.length, "slot")} for what takes ${count * width}; list them all, as in 1 to ${count * width}`;
  }
  return Array.from({ length: count }, (_, k) => {
    const slots = spot.slots.slice(k * width, (k + 1) * width);
    return { ...spot, slots, entry, width, ids: ids.map((id) => `${id}/${k + 1}`), load: 1 };
  });
}

/** Adds a circuit, into the slot of others of its rate and ends while there is room. Returns the slots that it adds. */
function addLive(live: Map<string | number, Live>, piece: Live, duplex: boolean): number {
  const { entry, wavelength, slots, direction } = piece;
  const turned = duplex && entry.from > entry.to;
  const ends = turned ? [entry.to, entry.from] : [entry.from, entry.to];
  const key =
    piece.load < 1 &&
    `${ends} ${entry.rate?.name} ${wavelength} ${slots} ${direction && (direction === "cw") !== turned}`;
  const sharing = key ? live.get(key) : undefined;
  if (sharing && sharing.load + piece.load < 1 + 1e-9) {
    sharing.load += piece.load;
    sharing.ids.push(...piece.ids);
    return 0;
  }
  live.set(key && !sharing ? key : live.size, piece);
  return Math.max(slots.length, piece.width);
}
