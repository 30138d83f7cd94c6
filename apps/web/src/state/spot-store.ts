import type { PointerEvent } from "react";
import { create } from "zustand";
import { useRun } from "./run-store.ts";

/** A wavelength, a node, an ADM (both of them), or a circuit with its wavelength and its ends. */
export interface Spot {
  wavelength?: number;
  fibre?: number;
  node?: number;
  circuit?: number;
  ends?: readonly number[];
}

interface SpotState {
  pointed?: Spot;
  focused?: Spot;
  /** The last wavelength that was pointed at, whose slot map stays on show. */
  wavelength?: number;
}

/** What the pointer and the keyboard are on. */
export const useSpots = create<SpotState>(() => ({}));

// A spot belongs to one plan, and an element that is taken away reports no leaving.
useRun.subscribe(({ solved }, before) => {
  if (solved !== before.solved) useSpots.setState({}, true);
});

/** What to highlight. */
export const useSpot = () => useSpots(({ pointed, focused }) => pointed ?? focused);

/** Follows the pointer. */
export function point(pointed?: Spot): void {
  if (pointed === useSpots.getState().pointed) return;
  useSpots.setState(({ wavelength }) => ({ pointed, wavelength: pointed?.wavelength ?? wavelength }));
}

/** Ends the pointer's highlight. A finger leaves as soon as it lifts, so its highlight stays until the next tap. */
export function leave({ pointerType }: PointerEvent): void {
  if (pointerType !== "touch") point();
}

/** Event handlers that highlight `spot` while an element is pointed at or has the focus within it. */
export function highlighting(spot: Spot) {
  return {
    onPointerMove: () => point(spot),
    onPointerUp: () => point(spot),
    onPointerLeave: leave,
    onFocus: () =>
      useSpots.setState(({ wavelength }) => ({
        focused: spot,
        pointed: undefined,
        wavelength: spot.wavelength ?? wavelength,
      })),
    onBlur: () => useSpots.setState({ focused: undefined }),
  };
}

/** `lit` if a thing belongs to the spot, `dim` if it does not, and nothing if the spot says nothing about it. */
export function emphasis(spot: Spot | undefined, thing: Spot): "lit" | "dim" | undefined {
  if (!spot) return undefined;
  if (spot.circuit !== undefined && thing.circuit !== undefined) return spot.circuit === thing.circuit ? "lit" : "dim";
  const [wanted, has] = [spot, thing].map(({ node, ends }) => ends ?? (node === undefined ? undefined : [node]));
  const tests: boolean[] = [];
  if (spot.wavelength !== undefined && thing.wavelength !== undefined) {
    tests.push(spot.wavelength === thing.wavelength && (spot.fibre ?? thing.fibre) === (thing.fibre ?? spot.fibre));
  }
  if (wanted && has) tests.push(has.some((node) => wanted.includes(node)));
  if (tests.length === 0) return undefined;
  return tests.every(Boolean) ? "lit" : "dim";
}
