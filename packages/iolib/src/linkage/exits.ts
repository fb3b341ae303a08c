// END=, ERR= and IOSTAT= in a compiled program.
import { iostatOf } from '../units/status.ts';
import type { Unit } from '../units/unit.ts';
import { argumentWords, type IoCall, isGiven, labelArgument } from './call.ts';

const S3_ERROR = 1n;
const S3_END = 2n;

export class Exits {
  /** Set once the statement has failed, after which its remaining calls do nothing. */
  hasFailed = false;
  /** The unit that the statement reads, if any. */
  unit: Unit | undefined;
  private readonly err: number | undefined;
  private readonly end: number | undefined;
  private readonly iostat: BigUint64Array | undefined;
  private s3 = 0n;

  /** `places` says which arguments hold the labels and the status. */
  constructor(call: IoCall, places: { readonly err?: number; readonly end?: number; readonly iostat?: number }) {
    const { err = -1, end = -1, iostat = -1 } = places;
    this.err = labelArgument(call, err);
    this.end = labelArgument(call, end);
    this.iostat = isGiven(call, iostat) ? argumentWords(call, iostat) : undefined;
    this.iostat?.fill(0n);
  }

  /** Does one call's work, and gives the label to go to, if any. An error that the program does not handle is thrown. */
  run(call: IoCall, work: () => void): number | undefined {
    let label: number | undefined;
    try {
      if (!this.hasFailed) work();
    } catch (error) {
      this.hasFailed = true;
      label = this.handle(error);
    }
    call.registers.s[3] = this.s3;
    return label;
  }

  private handle(error: unknown): number | undefined {
    const status = iostatOf(error);
    const label = status === -1 ? this.end : this.err;
    if (status === undefined) throw error;
    if (label === undefined && this.iostat === undefined) {
      // The program may still test EOF, and is stopped only if it reads on without doing so.
      if (status !== -1 || this.unit === undefined) throw error;
      this.unit.isEndUnnoticed = true;
    }
    this.iostat?.fill(BigInt(status));
    if (label === undefined && this.iostat !== undefined) this.s3 = status === -1 ? S3_END : S3_ERROR;
    return label;
  }
}
