import { RingError } from "@ring/model";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { type XmlVisitor, xmlStream } from "../formats/xml.ts";
import { enforceLimit } from "../limits.ts";
import { refuse } from "../remarks.ts";

/** Deflate packs about a thousand to one at most, so a piece of this size unpacks to some 16 MB or less. */
const PIECE = 16_384;
const DAMAGED = "The workbook is damaged or cut short. Save it again as .xlsx.";

/** A zip archive whose XML parts are parsed as they unpack, so that none is ever held whole. */
export class Archive {
  /** In lower case. */
  readonly names = new Set<string>();
  private unpacked = 0;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    let [parts, declared] = [0, 0];
    guarded(() =>
      unzipSync(bytes, {
        filter: ({ name, originalSize }) => {
          declared += originalSize;
          enforceLimit("unpacked", declared);
          enforceLimit("parts", ++parts);
          this.names.add(partName(name));
          return false;
        },
      }),
    );
  }

  /** Parses each of the named parts that exists. The sizes that the archive declares are not trusted. */
  visit(visitors: Map<string, XmlVisitor>): void {
    const waiting = new Map([...visitors].filter(([name]) => this.names.has(name)));
    let unfinished = waiting.size;
    let parts = 0;
    const unzip = new Unzip((file) => {
      enforceLimit("parts", ++parts);
      const visitor = waiting.get(partName(file.name));
      if (!visitor) return;
      waiting.delete(partName(file.name));
      const stream = xmlStream(visitor, `The workbook is damaged in ${partName(file.name)}; save it again as .xlsx:`);
      const decoder = new TextDecoder();
      file.ondata = (error, data, final) => {
        if (error) throw error;
        this.unpacked += data.length;
        enforceLimit("unpacked", this.unpacked);
        stream.write(decoder.decode(data, { stream: !final }));
        if (!final) return;
        stream.end();
        unfinished--;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    guarded(() => {
      for (let at = 0; at < this.bytes.length && unfinished > 0; at += PIECE) {
        unzip.push(this.bytes.subarray(at, at + PIECE), at + PIECE >= this.bytes.length);
      }
    });
    if (unfinished > 0) refuse(DAMAGED);
  }
}

/** A part's name as the archive lists it. */
export function partName(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function guarded(unpack: () => unknown): void {
  try {
    unpack();
  } catch (error) {
    if (error instanceof RingError) throw error;
    refuse(DAMAGED);
  }
}
