import { findUnit } from "../bandwidth.ts";
import type { ReadOptions } from "../options.ts";
import type { Remarks } from "../remarks.ts";
import { quote, rowList } from "../wording.ts";
import { type Amount, AmountReader } from "./amounts.ts";
import { type Columns, unitOfColumn } from "./list-columns.ts";
import type { ListShape } from "./list-header.ts";
import { cellAt, placeOf, type Row } from "./sheet.ts";
import { parseSlots } from "./spots.ts";
import { rowTexts, unitOfTitles } from "./titles.ts";

type Part = Amount & { column?: number; width?: number };

/** Works out how much traffic each row asks for. */
export class RowReader {
  private readonly amounts: AmountReader;
  private readonly units = new Map<number | undefined, number | undefined>();
  private readonly empty: number[] = [];
  /** The cells with a bare number, which are faults if any other has a unit. */
  private readonly bare: [Row, number][] = [];
  private withUnits = false;
  private readonly shape: ListShape;
  private readonly columns: Columns;
  private readonly options: ReadOptions;
  private readonly remarks: Remarks;

  constructor(shape: ListShape, columns: Columns, rows: Row[], options: ReadOptions, remarks: Remarks) {
    [this.shape, this.columns, this.options, this.remarks] = [shape, columns, options, remarks];
    const { count, rate, bandwidth, perRate } = columns;
    const numeric = [count, rate, bandwidth, ...perRate.map(([column]) => column)].filter((k) => k !== undefined);
    this.amounts = new AmountReader(shape.sheet, rows, numeric, options, remarks);
    for (const column of numeric) this.units.set(column, unitOfColumn(shape, column));
    const open = bandwidth ?? (rate === undefined && (columns.vague || !shape.header) ? count : undefined);
    if (open !== undefined && !this.units.get(open)) {
      this.units.set(open, unitOfTitles(rowTexts(shape.titles), remarks));
    }
  }

  read(row: Row): Part[] {
    const { count, rate, bandwidth, width, perRate } = this.columns;
    if (perRate.length > 0) {
      return perRate.flatMap(([column, rate]) => {
        const value = this.plain(row, column);
        return value ? [{ value, rate, column }] : [];
      });
    }
    if (count !== undefined && cellAt(row, count) === "") {
      this.empty.push(row.number);
      return [];
    }
    if (cellAt(row, width)) {
      const [slots, value] = [this.plain(row, width), this.plain(row, count)];
      if (slots === 0 || (slots && !Number.isInteger(slots))) {
        this.fault(row, width, "give a whole number of slots from 1");
      }
      return slots && value !== undefined ? [{ value, width: slots, column: count ?? width }] : [];
    }
    const kind = [rate, bandwidth].find((column) => cellAt(row, column)) ?? rate ?? bandwidth;
    if (kind === undefined && count !== undefined) return this.amount(row, count);
    if (kind === undefined) return [{ value: 1, width: parseSlots(cellAt(row, this.columns.slot))?.length }];
    const times = this.plain(row, count);
    if (!times) return [];
    if (cellAt(row, kind) === "") {
      if (width !== undefined) return [{ value: times, width: 1, column: count }];
      if (kind === bandwidth) this.empty.push(row.number);
      else this.fault(row, kind, "give the rate, such as OC-3");
      return [];
    }
    return this.amount(row, kind).flatMap((part) => {
      if (part.value === 0 && kind === rate) return this.fault(row, kind, "give the rate, such as OC-3");
      if (part.rate || part.unit || part.value === 0 || this.options.perCircuit) {
        return { ...part, value: part.value * times };
      }
      return this.fault(row, kind, "add a unit such as Mbit/s to the cell or its heading, or give --per-circuit");
    });
  }

  private amount(row: Row, column: number): Part[] {
    const amount = this.amounts.read(row, column);
    if (!amount) return [];
    const unit = amount.rate
      ? undefined
      : (amount.unit ?? findUnit(cellAt(row, this.columns.unit)) ?? this.units.get(column));
    if (unit) this.withUnits = true;
    else if (!amount.rate && amount.value > 0) this.bare.push([row, column]);
    return [{ ...amount, unit, column }];
  }

  /** A cell that must be a bare number; 1 when there is no such column. */
  private plain(row: Row, column: number | undefined): number | undefined {
    const amount = column === undefined ? { value: 1 } : this.amounts.read(row, column);
    if (!amount?.rate && !amount?.unit) return amount?.value;
    this.fault(row, column, "give a plain number");
    return undefined;
  }

  private fault(row: Row, column: number | undefined, remedy: string): [] {
    this.remarks.fault(
      placeOf(this.shape.sheet, row, column),
      `found ${quote(cellAt(row, column) || undefined)}; ${remedy}`,
    );
    return [];
  }

  report(): void {
    if (this.empty.length > 0) {
      this.remarks.warn(`No traffic was read from ${rowList(this.empty)}, where the amount is empty.`);
    }
    if (!this.withUnits || (this.columns.count !== this.bare[0]?.[1] && !this.options.perCircuit)) return;
    for (const [row, column] of this.bare) this.fault(row, column, "other rows give a unit, so give this one too");
  }
}
