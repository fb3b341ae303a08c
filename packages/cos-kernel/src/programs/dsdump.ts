// DSDUMP: the words of a dataset, by file and record or by sector.
import { BlockedReader, type ByteSource, type Job, MemoryStorage } from '@coslib/syslib';
import { BLOCK_BYTES, readFully } from '@coslib/syslib/blocked';
import { type Keywords, printReport, type WordStyle, wordLines } from '@coslib/syslib/library';
import { wordsFromBytes } from '@coslib/word';
import type { Step } from '../jcl/step.ts';
import { ALL, inputOf, isBlocked, snapshotOf } from './step-datasets.ts';
import { WORD_STYLES } from './word-styles.ts';

/** From 0, and without `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** A long record is printed in parts of this size, so that memory need not hold it. */
const PART_BYTES = 2 ** 20;

class Dumper {
  readonly #job: Job;
  readonly #keywords: Keywords;
  /** The number of the first file, record, sector and word. */
  readonly #origin: number;
  readonly #words: Span;
  readonly #style: WordStyle;

  constructor(job: Job, keywords: Keywords) {
    const isParcels = keywords.choice('DSZ', ['WORD', 'W', 'PARCEL', 'P'])?.[0] === 'P';
    const base = keywords.choice('DB', ['OCTAL', 'O', 'HEX', 'H', 'X']) ?? 'O';
    this.#job = job;
    this.#keywords = keywords;
    this.#origin = keywords.has('Z') ? 0 : 1;
    this.#words = this.#span('W');
    this.#style = WORD_STYLES[base[0] !== 'O' ? 'X' : isParcels ? 'P' : 'O'];
  }

  *sectors(source: ByteSource): Generator<string> {
    const { start, end } = this.#span('S');
    const bytes = new Uint8Array(BLOCK_BYTES);
    for (let sector = start; sector < end; sector++) {
      const count = readFully(source, bytes, sector * BLOCK_BYTES);
      if (count === 0) return;
      yield `SECTOR ${sector + this.#origin}`;
      yield* this.#lines(bytes.subarray(0, count), 0);
    }
  }

  *records(source: ByteSource): Generator<string> {
    const [files, records] = [this.#span('F'), this.#span('R')];
    const reader = new BlockedReader(source);
    const part = new MemoryStorage();
    let printed = 0;
    for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
      const [file, record] = [reader.file - 1, reader.record - 1];
      if (file >= files.end) return;
      if (file < files.start) continue;
      if (mark === 'eof') yield `END OF FILE ${file + this.#origin}`;
      if (mark === 'eof' || record < records.start || record >= records.end) continue;
      part.write(reader.bytes.subarray(reader.start, reader.end), part.size);
      if (mark === 'more' && part.size < PART_BYTES) continue;
      if (printed === 0) yield `FILE ${file + this.#origin}, RECORD ${record + this.#origin}`;
      yield* this.#lines(part.bytes(), printed);
      printed += Math.ceil(part.size / 8);
      part.truncate(0);
      if (mark === 'more') continue;
      yield `END OF RECORD: ${printed} WORDS, ${reader.unusedBits} UNUSED BITS${reader.badData ? ', BAD DATA' : ''}`;
      printed = 0;
    }
    yield 'END OF DATA';
  }

  #span(unit: string): Span {
    const start = (this.#keywords.number(`I${unit}`, this.#origin, ALL) ?? this.#origin) - this.#origin;
    return { start, end: start + (this.#keywords.number(`N${unit}`, 0, ALL) ?? ALL) };
  }

  /** `bytes` start at word `before` of their record or sector. */
  *#lines(bytes: Uint8Array, before: number): Generator<string> {
    this.#job.checkTime();
    const whole = new Uint8Array(8 * Math.ceil(bytes.length / 8));
    whole.set(bytes);
    const first = Math.max(0, this.#words.start - before);
    const last = Math.min(whole.length / 8, this.#words.end - before) - 1;
    const label = (index: number): string => String(before + index + this.#origin).padStart(8);
    if (first <= last) yield* wordLines(wordsFromBytes(whole), first, last, { ...this.#style, label });
  }
}

export function dsdump(job: Job, step: Step): void {
  const keywords = step.match('I DN O L DF IW NW? IR NR? IF NF? IS NS? DB DSZ; Z');
  if (!keywords.has('I') && !keywords.has('DN')) throw keywords.error('GP003', 'I', 'I is required');
  const dataset = inputOf(job, keywords, keywords.has('I') ? 'I' : 'DN');
  const output = job.dataset(keywords.datasetName(keywords.has('O') ? 'O' : 'L', '$OUT'));
  const hasSectors = keywords.has('IS') || keywords.has('NS') || !isBlocked(dataset);
  const bySector = (keywords.choice('DF', ['B', 'U']) ?? (hasSectors ? 'U' : 'B')) === 'U';
  const dumper = new Dumper(job, keywords);
  const contents = snapshotOf(dataset, output);
  printReport(job, output.name, [`DSDUMP OF ${dataset.name}`]);
  if (contents.size > 0) printReport(job, output.name, bySector ? dumper.sectors(contents) : dumper.records(contents));
}
