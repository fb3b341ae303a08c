// Cuts records into the turns of a layout, where that takes looking at them: for counts, conditions, turns of several
// records, or values that must be traced back if they prove bad. items.ts does the plain case faster.

import { ByteBuilder } from '@coslib/syslib/buffers';
import type { ErrorCode } from '@coslib/word';
import { errorFrom, type Fault, type FaultHandler, faultAt, plural } from '../faults.ts';
import { Fitter, type Misfit } from '../layout/fitting.ts';
import type { Fit, Plan } from '../layout/plan.ts';
import type { RecordReader } from '../record-reader.ts';
import { checkPart, checkRemainder, type RecordPart, sizeOf } from './items.ts';
import { placeOf } from './selection.ts';
import type { Origin, TurnGatherer } from './turn-batch.ts';

export interface CuttingOptions extends RecordPart {
  /** Accepts records that end inside a turn, or hold fewer than `count`. */
  readonly ignoreRemainder?: boolean;
  /** Records are lines, which go on with blanks as far as a turn needs. */
  readonly lines?: boolean;
  /** Is told of a record whose counts do not fit it, which is then passed over. Without it, that is an error. */
  readonly onFault?: FaultHandler;
}

const MOST_GATHERED = 0x1000_0000;
const BLANK = 0x20;

/** Takes the pieces of records, and gives whole turns to a gatherer. */
export class TurnCutter {
  /** Records, or sets of them, that gave a turn. */
  chosen = 0;
  readonly fitter: Fitter;

  readonly #plan: Plan;
  readonly #gatherer: TurnGatherer;
  readonly #options: CuttingOptions;
  /** What is not yet cut, from `#bit` on. */
  readonly #buffer = new ByteBuilder();
  #bit = 0;
  /** For each record in the buffer, where it came from and where it ends. */
  #origins: Origin[] = [];
  #ends: number[] = [];
  #isInRecord = false;
  #recordBytes = 0;
  #turns = 0;
  /** The rest of the record is not wanted. */
  #isPassing = false;

  constructor(plan: Plan, gatherer: TurnGatherer, options: CuttingOptions) {
    checkPart(options);
    this.fitter = new Fitter(plan);
    this.#plan = plan;
    this.#gatherer = gatherer;
    this.#options = options;
  }

  /** Takes the reader's piece; `isLast` if it ends its record. */
  piece(reader: RecordReader, isLast: boolean): void {
    const { file, record, offset, bytes, start, end, unusedBits } = reader;
    const { skip = 0 } = this.#options;
    const buffer = this.#buffer;
    if (!this.#isInRecord) {
      this.#origins.push({ at: 8 * buffer.length, file, record, offset, bitInRecord: 8 * skip });
      this.#recordBytes = 0;
    }
    this.#isInRecord = !isLast;
    const from = Math.min(end, start + Math.max(0, skip - this.#recordBytes));
    if (!this.#isPassing) buffer.append(bytes, from, end);
    this.#recordBytes += end - start;
    this.#ends[this.#origins.length - 1] = 8 * buffer.length - (isLast && from < end ? unusedBits % 8 : 0);

    const { recordsInTurn } = this.#plan.syntax;
    if (recordsInTurn === undefined) this.#cutRecord(reader, isLast);
    else if (buffer.length > MOST_GATHERED)
      throw errorFrom(this.#fault('RECORD_TOO_LONG', 'makes a turn of more than 256 MiB'));
    else if (isLast && this.#origins.length === recordsInTurn) this.#cutSet();
  }

  /** A turn never takes records from two files. */
  endFile(): void {
    const records = this.#origins.length;
    if (records > 0 && !this.#options.ignoreRemainder) {
      const problem = `begins a turn of ${this.#plan.syntax.recordsInTurn} records, but there ${records === 1 ? 'is' : 'are'} only ${records} left`;
      this.#refuse(this.#fault('PART_ITEM', problem, 0));
    }
    this.#startAgain();
  }

  #startAgain(): void {
    if (this.#turns > 0) this.chosen++;
    [this.#origins, this.#ends] = [[], []];
    this.#buffer.length = this.#bit = this.#turns = 0;
    this.#isPassing = false;
  }

  #fault(code: ErrorCode, problem: string, record = this.#origins.length - 1): Fault {
    const origin = this.#origins[record];
    return faultAt(code, `${placeOf(origin)} ${problem}; it starts`, origin.offset);
  }

  #refuse(fault: Fault): void {
    if (!this.#options.onFault) throw errorFrom(fault);
    this.#options.onFault(fault);
  }

  /** Fits the next turn, first filling out any line that it outruns. */
  #fit(isWhole: boolean): Fit | Misfit {
    for (;;) {
      const fit = this.fitter.fit({
        bytes: this.#buffer.view(),
        bit: this.#bit,
        ends: this.#ends,
        isChosen: this.#turns > 0,
      });
      if (!('bitsNeeded' in fit && isWhole && this.#options.lines)) return fit;
      const end = this.#ends[fit.record] / 8;
      const blanks = Math.ceil((this.#bit + fit.bitsNeeded) / 8) - end;
      const buffer = this.#buffer;
      buffer.reserve(blanks);
      buffer.bytes.copyWithin(end + blanks, end, buffer.length).fill(BLANK, end, end + blanks);
      buffer.length += blanks;
      this.#ends = this.#ends.map((bit, i) => (i < fit.record ? bit : bit + 8 * blanks));
      this.#origins = this.#origins.map((origin, i) =>
        i > fit.record ? { ...origin, at: origin.at + 8 * blanks } : origin,
      );
    }
  }

  /** Deals with a turn that will never fit. */
  #giveUp(misfit: Misfit): void {
    this.#isPassing = true;
    if (misfit.is === 'bad count')
      this.#refuse(this.#fault('BAD_COUNT', `does not fit the layout: ${misfit.problem}`, misfit.record));
    if (misfit.is !== 'short' || !misfit.isChosen || this.#options.ignoreRemainder) return;
    const lack = sizeOf(this.#bit + misfit.bitsNeeded - this.#ends[misfit.record]);
    const counts = misfit.counts ? `, where ${misfit.counts}` : '';
    this.#refuse(
      this.#fault('PART_ITEM', `lacks ${lack} of turn ${this.#turns + 1} of the layout${counts}`, misfit.record),
    );
  }

  #cutSet(): void {
    const fit = this.#fit(true);
    if ('is' in fit) this.#giveUp(fit);
    else {
      const left = this.#ends[this.#ends.length - 1] - fit.layout.bits;
      if (left >= (fit.layout.bits % 8 === 0 ? 8 : 64) && !this.#options.ignoreRemainder)
        this.#refuse(
          this.#fault(
            'PART_ITEM',
            `has ${sizeOf(left)} more than the layout reads, which a last "next record" would pass over`,
          ),
        );
      this.#gatherer.add(fit, this.#buffer.bytes, 0, ++this.#turns, this.#origins);
    }
    this.#startAgain();
  }

  #cutRecord(reader: RecordReader, isLast: boolean): void {
    const { count = Number.POSITIVE_INFINITY, ignoreRemainder, lines } = this.#options;
    const { sketch, syntax } = this.#plan;
    while (!this.#isPassing && this.#turns < count && this.#bit < this.#ends[0]) {
      const fit = this.#fit(isLast);
      if ('is' in fit) {
        // Turns that are not whole bytes are filled out to a word.
        const isFiller =
          this.#turns > 0 && this.#ends[0] - this.#bit < (this.#bit % 8 === 0 && sketch.bits % 8 === 0 ? 8 : 64);
        if (fit.is !== 'short' || (isLast && syntax.dependsOnData && !isFiller)) this.#giveUp(fit);
        break;
      }
      const { bits } = fit.layout;
      const turns =
        fit.answers.length > 0 ? 1 : Math.min(count - this.#turns, Math.floor((this.#ends[0] - this.#bit) / bits));
      const [origin] = this.#origins;
      this.#gatherer.add(fit, this.#buffer.bytes, this.#bit, turns, [
        { ...origin, bitInRecord: origin.bitInRecord + this.#bit },
      ]);
      this.#bit += turns * bits;
      this.#turns += turns;
    }
    if (!isLast) {
      this.#isPassing ||= this.#turns >= count;
      this.#dropCut();
      return;
    }
    if (!ignoreRemainder && !this.#isPassing && !(lines && this.#turns === 0)) {
      const left = this.#turns >= count ? 0 : this.#ends[0] - this.#bit;
      if (!syntax.dependsOnData)
        checkRemainder(reader, { bytes: this.#recordBytes, items: this.#turns, left }, sketch.bits, this.#options);
      else if (this.#recordBytes < (this.#options.skip ?? 0))
        this.#refuse(this.#fault('PART_ITEM', 'is shorter than the bytes to skip'));
      else if (this.#turns < (this.#options.count ?? 0))
        this.#refuse(this.#fault('PART_ITEM', `has only ${plural(this.#turns, 'turn')}`));
    }
    this.#startAgain();
  }

  /** Forgets the bytes that are cut, so that a record of any length needs only room for a turn. */
  #dropCut(): void {
    const buffer = this.#buffer;
    const cut = Math.floor(this.#bit / 8);
    if (cut === 0) return;
    buffer.bytes.copyWithin(0, cut, buffer.length);
    buffer.length -= cut;
    this.#bit -= 8 * cut;
    this.#origins[0] = { ...this.#origins[0], bitInRecord: this.#origins[0].bitInRecord + 8 * cut };
  }
}
