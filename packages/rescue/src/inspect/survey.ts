// Watches one file's records go by, and says what they hold.
//
// Records are sampled: the first 16, any whose length is a surprise, and ever fewer of the rest. Neighbours that can be
// read in the same way form a run, and the run is then judged as a whole, since short records say little one by one.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { guessHistory } from '../content/ccm.ts';
import { EMPTY, SAMPLE_BYTES, VERDICT_WINDOWS, ZEROS } from '../content/guess.ts';
import type { Leaning } from '../content/number-readings.ts';
import { readingsOf, tolerable, UNKNOWN, verdictOf } from '../content/readings.ts';
import { isConstant, pooled, type Sample, Sampler, WINDOW_BYTES } from '../content/sample.ts';
import { guessSegy, guessSegyBlocks } from '../content/segy.ts';
import type { Precedents } from '../content/shortlist.ts';
import { guessBySignature } from '../content/signatures.ts';
import { guessAfterText } from '../content/text-header.ts';
import type { Guess } from '../content/types.ts';
import { startsAsXport, XportScanner } from '../content/xport.ts';
import type { RecordReader } from '../record-reader.ts';

/** A guess for a run of records, which count from 1. Several that have a `skip` or `count` may share one record. */
export interface Content extends Guess {
  readonly firstRecord: number;
  readonly lastRecord: number;
  /** The `skip` and `layout` apply to the bytes of the records joined, not to each record. */
  readonly isJoined?: boolean;
}

/** How closely to look. */
export interface Effort {
  /** The records that are all sampled, and the most that are. */
  readonly first: number;
  readonly most: number;
  /** The bytes kept from the start of the file. */
  readonly headBytes: number;
}

interface Look {
  readonly record: number;
  readonly sample: Sample;
  /** It is much longer or shorter than the record before. */
  readonly isSurprise: boolean;
}

interface Run {
  readonly looks: Look[];
  /** The readings that suit every record. Undefined while all have been zeros. */
  keys: Set<string> | undefined;
}

const RECORD_WINDOWS = 8;
const MOST_RUNS = 16;
/** Records shorter than this may be lines, whose lengths mean nothing. */
const LONGEST_LINE = 160;
const SHORT_RECORD = 64;
const KEPT_LENGTHS = 64;

const NOT_SAMPLED: Guess = {
  ...UNKNOWN,
  reason: 'the contents change among these records, which were not all looked at',
};

export class FileSurvey {
  readonly #effort: Effort;
  readonly #leaning: Leaning;
  readonly #head = new ByteBuilder();
  readonly #firstLengths: number[] = [];
  readonly #looks: Look[] = [];
  readonly #precedents: Precedents = [];
  #sampler: Sampler | undefined;
  #isSurprise = false;
  #xport: XportScanner | undefined;
  /** The length of the current record so far, of the one before, and of them all. */
  #length = 0;
  #previous = 0;
  #bytes = 0;
  #nextDue = 1;
  /** For each remainder of a record's length, the last record that left it. */
  readonly #remainders = new Float64Array(WINDOW_BYTES);

  constructor(effort: Effort, leaning: Leaning) {
    this.#effort = effort;
    this.#leaning = leaning;
  }

  /** Takes the next piece of a record; `isLast` if it ends the record. */
  piece({ bytes, start, end, record }: RecordReader, isLast: boolean): void {
    const { first, most, headBytes } = this.#effort;
    if (this.#bytes < headBytes) this.#addToHead(bytes, start, end);
    else this.#xport?.add(bytes, start, end);
    if (this.#length === 0 && !this.#sampler && this.#looks.length < most) {
      // A record that comes in pieces is taken to be as long as the one before, unless it is seen to be longer.
      const length = isLast ? end - start : Math.max(end - start, this.#previous);
      this.#isSurprise =
        Math.max(length, this.#previous) > LONGEST_LINE && (length > 2 * this.#previous || this.#previous > 2 * length);
      if (record <= first || record >= this.#nextDue || this.#isSurprise)
        this.#sampler = new Sampler(record === 1 ? VERDICT_WINDOWS : RECORD_WINDOWS);
    }
    this.#sampler?.add(bytes, start, end);
    this.#length += end - start;
    this.#bytes += end - start;
    if (isLast) this.#endRecord(record);
  }

  #addToHead(bytes: Uint8Array, start: number, end: number): void {
    const head = this.#head;
    const to = Math.min(end, start + this.#effort.headBytes - head.length);
    const wasShort = head.length < 80;
    head.append(bytes, start, to);
    if (wasShort && head.length >= 80 && startsAsXport(head.view())) {
      this.#xport = new XportScanner();
      this.#xport.add(head.bytes, 0, head.length);
      this.#xport.add(bytes, to, end);
    } else this.#xport?.add(bytes, start, end);
  }

  #endRecord(record: number): void {
    const length = this.#length;
    if (this.#sampler) {
      this.#looks.push({ record, sample: this.#sampler.sample(), isSurprise: this.#isSurprise });
      if (record >= this.#nextDue) this.#nextDue = Math.ceil(1.4 * record);
      this.#sampler = undefined;
    }
    if (record <= KEPT_LENGTHS) this.#firstLengths.push(length);
    this.#remainders[length % WINDOW_BYTES] = record;
    [this.#previous, this.#length] = [length, 0];
  }

  /** What the file holds, once all its `records` have gone by. */
  contents(records: number): Content[] {
    if (records === 0 || this.#looks.length === 0) return [];
    const whole = (guess: Guess): Content => ({ ...guess, firstRecord: 1, lastRecord: records });
    const joined = (guess: Guess): Content =>
      records > 1 && guess.layout ? { ...whole(guess), isJoined: true } : whole(guess);
    const head = this.#head.view();
    const [length] = this.#firstLengths;
    if (this.#xport) return this.#xport.finish().map(joined);
    const [traces, headers = 0] = guessSegyBlocks(head, this.#firstLengths) ?? [];
    if (traces) {
      const text = verdictOf(
        readingsOf(
          this.#looks[0].sample.parts.length
            ? this.#looks[0].sample
            : { parts: [head.subarray(0, 3600)], lengths: [length] },
          {},
        ),
      );
      return [
        { ...text, firstRecord: 1, lastRecord: 1 },
        { ...traces, firstRecord: headers + 1, lastRecord: records },
      ];
    }
    const signed =
      guessHistory(head) ??
      guessSegy(head, this.#bytes) ??
      (length > 0 ? guessBySignature(head.subarray(0, Math.min(length, SAMPLE_BYTES)), length) : undefined);
    if (signed) return [joined(signed)];
    const parts = records === 1 ? guessAfterText(head, length, this.#leaning) : undefined;
    return parts?.map(whole) ?? this.#describeRuns(this.#runs(), records);
  }

  /** The looks in groups that are judged together: one each, but for long series of very short records. */
  #groups(): Look[][] {
    const lengthOf = (i: number): number | undefined => this.#looks[i]?.sample.lengths[0];
    const groups: Look[][] = [];
    for (const [i, look] of this.#looks.entries()) {
      const [length, group] = [lengthOf(i) as number, groups.at(-1)];
      const isSeries =
        length < SHORT_RECORD &&
        length === lengthOf(i - 1) &&
        (length === lengthOf(i + 4) || length === lengthOf(i - 4));
      if (group && isSeries && group.length * length < 2 * WINDOW_BYTES) group.push(look);
      else groups.push([look]);
    }
    return groups;
  }

  #runs(): Run[] {
    const runs: Run[] = [{ looks: [], keys: undefined }];
    const groups = this.#groups();
    for (const [i, looks] of groups.entries()) {
      const run = runs[runs.length - 1];
      const sample = pooled(
        looks.map((look) => look.sample),
        RECORD_WINDOWS,
      );
      const { parts, lengths } = sample;
      // A record of nothing but a fill value is of the same type as its neighbours of the same length.
      const isFill =
        lengths[0] >= 24 &&
        parts.every((part) => part.length < 17 || isConstant(part)) &&
        [i - 1, i + 1].some((j) => groups[j]?.[0].sample.lengths[0] === lengths[0]);
      const isTelling = parts.length > 0 && !isFill && groups.length > 1;
      const keys = isTelling ? tolerable(readingsOf(sample, this.#leaning, this.#precedents)) : undefined;
      const shared = keys?.filter((key) => run.keys?.has(key) ?? true);
      if (shared?.length === 0) runs.push({ looks, keys: new Set(keys) });
      else {
        run.looks.push(...looks);
        run.keys = shared ? new Set(shared) : run.keys;
      }
      if (runs.length > MOST_RUNS) break;
    }
    return runs;
  }

  #verdict({ looks }: Run, last: number): Guess {
    const { parts, lengths, isPartial } = pooled(
      looks.map(({ sample }) => sample),
      VERDICT_WINDOWS,
    );
    // A command for the run must suit the lengths of the records that were not sampled too.
    const others = [...this.#remainders.keys()].filter(
      (i) => this.#remainders[i] >= looks[0].record && this.#remainders[i] <= last,
    );
    const hasUnseenRecords = looks.length <= last - looks[0].record;
    const own = { parts, lengths: [...lengths, ...others], isPartial: isPartial || hasUnseenRecords };
    if (own.parts.length === 0) return own.lengths.some((length) => length > 0) ? ZEROS : EMPTY;
    return verdictOf(readingsOf(own, this.#leaning, this.#precedents));
  }

  #describeRuns(runs: readonly Run[], records: number): Content[] {
    const contents: Content[] = [];
    const add = (guess: Guess, firstRecord: number, lastRecord: number): void => {
      const before = contents.at(-1);
      const isSame = before?.description === guess.description && before.reason === guess.reason;
      if (before && isSame) contents[contents.length - 1] = { ...before, lastRecord };
      else if (lastRecord >= firstRecord) contents.push({ ...guess, firstRecord, lastRecord });
    };
    const isCutShort = runs.length > MOST_RUNS || (runs.length > 4 && this.#looks.length === this.#effort.most);
    for (const [i, run] of runs.slice(0, MOST_RUNS).entries()) {
      const first = run.looks[0].record;
      const lastLook = run.looks[run.looks.length - 1];
      const next = runs[i + 1]?.looks[0];
      // Records before one that was sampled for its surprising length are like those before them.
      const goesOn = next ? next.isSurprise : !isCutShort;
      const last = goesOn ? (next?.record ?? records + 1) - 1 : lastLook.record;
      add(this.#verdict(run, last), first, last);
      add(NOT_SAMPLED, last + 1, next && i + 1 < MOST_RUNS ? next.record - 1 : records);
    }
    return contents;
  }
}
