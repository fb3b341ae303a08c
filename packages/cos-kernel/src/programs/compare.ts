// COMPARE: the differences between two blocked datasets, as lines of text or word by word.
import { BlockedReader, type Dataset, type Job, MemoryStorage } from '@coslib/syslib';
import { expandBlanks } from '@coslib/syslib/blocked';
import type { Keywords } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { bytesToText, decodeStoredText, octalWord } from '@coslib/word/library';
import type { Step } from '../jcl/step.ts';
import { ALL, inputOf, isBlocked, outputOf, writeListing } from './step-datasets.ts';

/** A record, or an end of file. */
interface Item {
  readonly place: string;
  readonly bytes: Uint8Array | undefined;
  readonly bits: number;
  /** Undefined if it is not text, or is not to be compared as text. */
  readonly text: string | undefined;
}

const DEFAULT_LISTED = 100;
const DEFAULT_SCANNED = 20;
const MOST_SCANNED = 1000;
const MOST_WORDS_SHOWN = 4;

function textOf(dataset: Dataset, bytes: Uint8Array, keywords: Keywords): string | undefined {
  const format = keywords.choice('DF', ['T', 'B']);
  if (format === 'B' || (format === undefined && bytes.some((byte) => byte < 9))) return undefined;
  try {
    return decodeStoredText(bytesToText(expandBlanks(bytes, dataset.attributes)));
  } catch (error) {
    if (error instanceof CosError) return undefined;
    throw error;
  }
}

/** One dataset's items, with a look ahead. */
class Side {
  readonly name: string;
  readonly #items: Iterator<Item>;
  readonly #ahead: Item[] = [];

  constructor(dataset: Dataset, keywords: Keywords) {
    this.name = dataset.name;
    this.#items = itemsOf(dataset, keywords);
  }

  at(offset: number): Item | undefined {
    while (this.#ahead.length <= offset) {
      const { done, value } = this.#items.next();
      if (done) break;
      this.#ahead.push(value);
    }
    return this.#ahead[offset];
  }

  take(count: number): Item[] {
    return this.#ahead.splice(0, count);
  }
}

function columnsOf(keywords: Keywords): [first: number, last: number] {
  const columns = keywords.list('CW').map(Number);
  const [first, last = ALL] = columns.length > 1 ? columns : [1, ...columns];
  if (columns.length <= 2 && columns.every(Number.isInteger) && first >= 1 && last >= first) return [first, last];
  throw keywords.error('GP008', 'CW', 'CW must be the last column, or first:last');
}

function* itemsOf(dataset: Dataset, keywords: Keywords): Generator<Item> {
  if (dataset.size === 0) return;
  if (!isBlocked(dataset)) throw dataset.error('SL022', 'COMPARE needs records; BLOCK it first');
  const [first, last] = columnsOf(keywords);
  const reader = new BlockedReader(dataset.contents());
  const pieces = new MemoryStorage();
  for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
    if (mark === 'eof') {
      yield { place: `FILE ${reader.file}`, bytes: undefined, bits: -1, text: undefined };
      continue;
    }
    pieces.write(reader.bytes.subarray(reader.start, reader.end), pieces.size);
    if (mark === 'more') continue;
    const bytes = pieces.bytes().slice();
    pieces.truncate(0);
    const text = textOf(dataset, bytes, keywords)?.slice(first - 1, last);
    const bits = 8 * bytes.length - (reader.unusedBits & 7);
    yield { place: `FILE ${reader.file} RECORD ${reader.record}`, bytes, bits, text: text?.trimEnd() };
  }
}

function areEqual(a: Item | undefined, b: Item | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  if (a.text !== undefined && b.text !== undefined) return a.text === b.text;
  return a.bits === b.bits && (a.bytes ?? []).every((byte, i) => byte === b.bytes?.[i]);
}

/** How many items of each side make up the difference that starts here: the fewest after which text agrees again. */
function extentOf(a: Side, b: Side, scanned: number): [number, number] {
  const isBinary = (item: Item | undefined): boolean => item?.bytes !== undefined && item.text === undefined;
  const reach = isBinary(a.at(0)) || isBinary(b.at(0)) ? 0 : scanned;
  for (let total = 1; total <= 2 * reach; total++) {
    for (let i = Math.max(0, total - reach); i <= Math.min(total, reach); i++)
      if (a.at(i) && areEqual(a.at(i), b.at(total - i))) return [i, total - i];
  }
  // Neither side passes an end of file alone, so that later files stay in step.
  const [hasA, hasB] = [a, b].map((side) => side.at(0)?.bytes !== undefined);
  return hasA === hasB ? [1, 1] : [Number(hasA), Number(hasB)];
}

function describe(name: string, { place, bytes, text }: Item): string {
  const what = bytes === undefined ? 'END OF FILE' : (text ?? `${Math.ceil(bytes.length / 8)} WORDS`);
  return ` ${name.padEnd(8)}${place}: ${what}`.trimEnd();
}

function* wordDifferences(a: Uint8Array, b: Uint8Array): Generator<string> {
  const wordAt = (bytes: Uint8Array, at: number): string =>
    octalWord(
      Array.from({ length: 8 }, (_, i) => BigInt(bytes[at + i] ?? 0)).reduce((word, byte) => (word << 8n) | byte),
    );
  let count = 0;
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    if (a[at] === b[at]) continue;
    at |= 7;
    if (count++ < MOST_WORDS_SHOWN) yield `   WORD ${(at + 1) / 8}: ${wordAt(a, at - 7)}  ${wordAt(b, at - 7)}`;
  }
  if (count > MOST_WORDS_SHOWN) yield `   AND ${count - MOST_WORDS_SHOWN} MORE WORDS`;
}

export function compare(job: Job, step: Step): void {
  const keywords = step.match('A! B! L DF ME CP CS CW* ABORT?');
  const datasets = ['A', 'B'].map((keyword) => inputOf(job, keywords, keyword));
  const listing = outputOf(job, keywords, 'L', '$OUT');
  if (listing && datasets.includes(listing))
    throw keywords.error('GP008', 'L', `the listing cannot go to ${listing.name}, which is being compared`);
  const listed = keywords.number('ME', 0, ALL) ?? DEFAULT_LISTED;
  const scanned = keywords.number('CS', 0, MOST_SCANNED) ?? DEFAULT_SCANNED;
  const context = keywords.number('CP', 0, MOST_SCANNED) ?? 0;
  const fatal = keywords.number('ABORT', 1, ALL) ?? (keywords.has('ABORT') ? 1 : Number.POSITIVE_INFINITY);
  const [a, b] = datasets.map((dataset) => new Side(dataset, keywords));
  const before: Item[] = [];
  let differences = 0;
  for (let turn = 0; a.at(0) || b.at(0); turn++) {
    if (turn % 256 === 0) job.checkTime();
    if (areEqual(a.at(0), b.at(0))) {
      b.take(1);
      if (before.push(...a.take(1)) > context) before.shift();
      continue;
    }
    const [countA, countB] = extentOf(a, b, scanned);
    const [fromA, fromB] = [a.take(countA), b.take(countB)];
    if (++differences > listed) continue;
    const [x, y] = [fromA[0], fromB[0]];
    writeListing(listing, [
      ` DIFFERENCE ${differences}`,
      ...before.splice(0).map((item) => describe('(BOTH)', item)),
      ...fromA.map((item) => describe(a.name, item)),
      ...fromB.map((item) => describe(b.name, item)),
      ...(x?.bytes && y?.bytes && (x.text === undefined || y.text === undefined)
        ? wordDifferences(x.bytes, y.bytes)
        : []),
    ]);
  }
  for (const dataset of datasets) job.rewind(dataset);
  const outcome = differences === 0 ? 'are the same' : `have ${differences} difference${differences === 1 ? '' : 's'}`;
  const summary = `${a.name} and ${b.name} ${outcome}`;
  writeListing(listing, [` ${summary.toUpperCase()}`]);
  if (differences >= fatal) throw new CosError('DATASETS_DIFFER', `COMPARE: ${summary}`);
  job.log.message('COMPARE', summary);
}
