import type { ArcRing } from "@ring/model";
import type { Circle } from "../circle.ts";
import { diameterCircles, rectangleCircles } from "../uniform/even-ring.ts";
import { trapezoidCircles } from "../uniform/odd-ring.ts";
import { pairCircles } from "../uniform/unidirectional-ring.ts";
import type { StrideTable } from "./stride-table.ts";

/** The first pass of Algorithm VI: takes out of `table` as many circles of Algorithm I, IV or V as it holds. */
export function takeFullCircles({ size, bidirectional }: ArcRing, fibre: number, table: StrideTable): Circle[] {
  const circles: Circle[] = [];
  for (const circle of uniformCircles(size, bidirectional, fibre)) {
    const cells = circle.connections.map(({ start, end }) => ((end - start + size) % size) * size + start);
    const count = cells.reduce((least, cell) => Math.min(least, table[cell]), table[cells[0]]);
    for (const cell of cells) table[cell] -= count;
    for (let copy = 0; copy < count; copy++) circles.push(circle);
  }
  return circles;
}

function uniformCircles(size: number, bidirectional: boolean, fibre: number): Iterable<Circle> {
  if (!bidirectional) return pairCircles(size);
  if (size % 2 === 1) return trapezoidCircles(size, fibre);
  return [...rectangleCircles(size, fibre), ...diameterCircles(size, fibre)];
}
