import { kernelFactory } from "@ring/model/internal";
import { KERNEL_BASE64 } from "./kernel-binary.ts";

/** The exports of `kernel/index.ts`, which documents them. An instance holds one round at a time. */
export interface Kernel {
  memory: WebAssembly.Memory;
  beginRing(
    seed: number,
    size: number,
    slots: number,
    spans: number,
    cliques: number,
    fibres: number,
    wavelengths: number,
  ): void;
  beginGroups(groups: number, ownGroups: number, hubs: number): void;
  setGroup(group: number, a: number, b: number, count: number, width: number, weight: number): void;
  addRoute(group: number, start: number, length: number, fibre: number): void;
  setDetour(group: number, hub: number, firstLegs: number, secondLegs: number): void;
  beginLoading(circuits: number, lines: number, wavelengthWeight: number): void;
  defineLine(line: number, slots: number, admWeight: number): void;
  lockAll(): void;
  unlock(layer: number, node: number): void;
  fixAdm(layer: number, node: number): void;
  loadArc(layer: number, start: number, length: number, slots: number): void;
  switchAt(detour: number, circuits: number): void;
  loadLeg(layer: number, group: number, route: number): void;
  startAnnealing(maxAdms: number, switchingWeight: number, independentFibres: boolean, tieWeight: number): void;
  setRecord(weight: number): void;
  lowerRecord(weight: number): void;
  countedAdms(): number;
  anneal(
    temperature: number,
    floor: number,
    margin: number,
    leftOut: number,
    step: number,
    maxWork: number,
    maxMoves: number,
  ): number;
  snapshotAddress(): number;
  snapshotLength(): number;
  dropSnapshot(): void;
}

/** A new instance of the annealer's WebAssembly kernel, with memory of its own. It lasts as long as its portfolio. */
export const createKernel = kernelFactory<Kernel>(KERNEL_BASE64);
