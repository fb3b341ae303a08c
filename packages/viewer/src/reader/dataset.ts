// Everything that the page asks about an input. It answers while the scan is still going on.
import type { Source } from '@coslib/rescue';
import type { CharacterCode } from '@coslib/word';
import { describeEntry, textOf } from './describe.ts';
import { type Dump, type DumpStyle, dumpOf } from './dump.ts';
import { entryNear, entryOfRecord } from './entries.ts';
import { type Exported, exportEntries } from './export.ts';
import { mapOf } from './map.ts';
import { type OpenStream, ReadAhead } from './read-ahead.ts';
import { type PlacedFault, Scan } from './scan.ts';
import { seriesOf } from './series.ts';
import type {
  DescribedEntry,
  ExportRequest,
  FileSummary,
  Framing,
  Reading,
  Series,
  Status,
  TextPart,
} from './types.ts';

const TURN_MS = 20;
const REPORT_MS = 300;

/** Lets waiting questions in. A timer would do, but browsers slow timers down. */
function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export class Dataset {
  readonly #scan: Scan;
  readonly #input: ReadAhead;
  /** How far into the stored file the scan has read. */
  #consumed = 0;

  static async open(
    source: Source & { readonly size: number },
    framing: Framing,
    stream?: OpenStream,
  ): Promise<Dataset> {
    const input = new ReadAhead(source, stream);
    return new Dataset(await Scan.open(input, framing), input);
  }

  private constructor(scan: Scan, input: ReadAhead) {
    this.#scan = scan;
    this.#input = input;
    this.#consumed = input.position;
  }

  /** Reads the input through, with a report now and then and one at the end. */
  async scan(report: (status: Status) => unknown): Promise<void> {
    try {
      for (let due = 0; this.#takeTurn(); await pause()) {
        if (performance.now() >= due) {
          report(this.#status());
          due = performance.now() + REPORT_MS;
        }
        await this.#input.fetchFrom(this.#consumed);
      }
      report(this.#status());
    } catch (error) {
      report({ ...this.#status(), isDone: true, error: (error as Error).message });
    } finally {
      this.#input.close();
    }
  }

  /** Says whether there is more to read. */
  #takeTurn(): boolean {
    const input = this.#input;
    const deadline = performance.now() + TURN_MS;
    // Answers move the position too.
    input.position = this.#consumed;
    this.#scan.run(() => input.isLow || performance.now() >= deadline);
    this.#consumed = input.position;
    return !this.#scan.isDone;
  }

  #status(): Status {
    const { archive, index, records, files, faults, lostBytes, reached, isDone } = this.#scan;
    const isGzip = archive.compression !== undefined;
    return {
      format: archive.format,
      reason: archive.reason,
      isGzip,
      entries: index.entries,
      records,
      files: files.length,
      faults: faults.length,
      lostBytes,
      span: Math.max(1, isGzip ? reached : this.#input.size),
      progress: (isGzip ? this.#consumed : reached) / Math.max(1, this.#input.size),
      isDone,
    };
  }

  /** Each entry may cost a read, so other questions are let in between them. */
  async entries(first: number, count: number): Promise<DescribedEntry[]> {
    const entries: DescribedEntry[] = [];
    let deadline = performance.now();
    for (let index = first; index < Math.min(first + count, this.#scan.index.entries); index++) {
      if (index > first && performance.now() >= deadline) {
        await pause();
        deadline = performance.now() + TURN_MS;
      }
      entries.push(describeEntry(this.#scan, index));
    }
    return entries;
  }

  files(first: number, count: number): FileSummary[] {
    return this.#scan.files.slice(first, first + count);
  }

  faults(first: number, count: number): PlacedFault[] {
    return this.#scan.faults.slice(first, first + count).map((fault) => ({ ...fault, entry: this.#entryOf(fault) }));
  }

  /** The nearest entry with a fault, after or before this one; or this one if there is none. */
  nextFault(entry: number, direction: 1 | -1): number {
    const { faults } = this.#scan;
    const isBeyond = (fault: PlacedFault): boolean => direction * (this.#entryOf(fault) - entry) > 0;
    const found = direction > 0 ? faults.find(isBeyond) : faults.findLast(isBeyond);
    return found ? this.#entryOf(found) : entry;
  }

  /** The number of an entry's first fault, or -1. */
  faultOf(entry: number): number {
    return this.#scan.faults.findIndex((fault) => this.#entryOf(fault) === entry);
  }

  #entryOf(fault: PlacedFault): number {
    const entry = fault.entry ?? entryNear(this.#scan, fault.offset);
    if (fault.offset < this.#scan.index.last.offset) fault.entry = entry;
    return entry;
  }

  entryNear(offset: number): number {
    return entryNear(this.#scan, offset);
  }

  entryOfRecord(file: number, record: number): number {
    return entryOfRecord(this.#scan, file, record);
  }

  map(span: number, columns: number): Uint8Array {
    return mapOf(this.#scan, span, columns);
  }

  series(entry: number, reading: Reading, field: string, part: number): Series {
    return seriesOf(this.#scan, entry, reading, field, part);
  }

  text(entry: number, code: CharacterCode, part: number): TextPart {
    return textOf(this.#scan, entry, code, part);
  }

  dump(entry: number, style: DumpStyle, first: number, count: number): Dump {
    return dumpOf(this.#scan, entry, style, first, count);
  }

  export(request: ExportRequest): Promise<Exported> {
    return exportEntries(this.#scan, request);
  }
}
