// Fits a layout to the turn that starts at some bit, by answering its questions from the data.
import { CosError } from '@coslib/word';
import type { Question } from './placement.ts';
import type { Fit, Plan } from './plan.ts';
import { decodeRange } from './ranges.ts';
import { probing } from './rows.ts';
import type { BadValue, Decoding } from './runs.ts';

/** Why a turn does not fit. `record` counts the turn's records from 0. */
export type Misfit =
  /** Its record ends too soon. `isChosen` is false if that was before the conditions on the record were met. */
  | {
      readonly is: 'short';
      readonly record: number;
      readonly bitsNeeded: number;
      readonly counts: string;
      readonly isChosen: boolean;
    }
  | { readonly is: 'not chosen' }
  | { readonly is: 'bad count'; readonly record: number; readonly problem: string };

/** Where a turn may lie in some bytes. */
export interface Room {
  readonly bytes: Uint8Array;
  readonly bit: number;
  /** Where its record ends; or each of its records, if it takes several. */
  readonly ends: readonly number[];
  /** An earlier turn of this record met the conditions. */
  readonly isChosen: boolean;
}

/** Fits one plan to turn after turn. */
export class Fitter {
  /** Turns that failed a record's condition after the record was chosen. */
  dissenters = 0;
  /** Records passed over because the field that chooses them held no value. */
  unreadable = 0;

  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** The turn's layout, all of which lies in the room; or why there is none. */
  fit({ bytes, bit, ends, isChosen }: Room): Fit | Misfit {
    let record = 0;
    let misfit: Misfit | undefined;
    let bad: BadValue | undefined;
    const counts: string[] = [];
    const lastCounts = (): string => counts.slice(-3).join(' and ');
    const decoding: Decoding = probing(bytes, (value): void => {
      bad = value;
    });
    const refuse = (reason: Misfit): undefined => {
      misfit = reason;
    };
    const short = (bitsNeeded: number, isSure: boolean): Misfit => ({
      is: 'short',
      record,
      bitsNeeded,
      counts: lastCounts(),
      isChosen: isSure,
    });
    const answer = (question: Question): number | undefined => {
      const bitsNeeded =
        'field' in question ? question.field.start + question.field.bits * question.field.length : question.bitsUsed;
      const end = ends[record] - bit;
      if (bitsNeeded > end) return refuse(short(bitsNeeded, isChosen || question.about !== 'condition'));
      if (question.about === 'record end') {
        record++;
        return 8 * Math.ceil(end / 8);
      }
      const { name } = question.field;
      const block = decodeRange(question.field, [], bit, 0, 1, decoding);
      if (question.about === 'condition') {
        if (question.condition.holds(block, 0)) return 1;
        if (isChosen) this.dissenters++;
        else if (bad) this.unreadable++;
        return isChosen ? 1 : refuse({ is: 'not chosen' });
      }
      const value = block.absent?.[0] ? Number.NaN : Number(block.values[0]);
      if (Number.isNaN(value))
        return refuse({
          is: 'bad count',
          record,
          problem: `the count ${name} ${bad ? `${bad.problem} (${bad.contents})` : 'is missing'}`,
        });
      counts.push(`${name} is ${block.values[0]}`);
      return value;
    };
    try {
      const fit = this.#plan.fit(answer);
      if (!fit) return misfit as Misfit;
      const isWhole = record === ends.length || bit + fit.layout.bits <= ends[record];
      return isWhole ? fit : short(fit.layout.bits, true);
    } catch (error) {
      if (!(error instanceof CosError) || error.code !== 'BAD_LAYOUT') throw error;
      const cause = error.message.replace(/^layout line \d+, column \d+: /, '');
      return {
        is: 'bad count',
        record,
        problem: cause.includes('cannot be') && counts.length < 2 ? cause : `${lastCounts()}, but ${cause}`,
      };
    }
  }
}
