// How a job step ends: normally, by an abort, or through a reprieve.
import { CosError } from '@coslib/word';
import type { Logfile } from './logfile.ts';
import type { JobServices } from './services.ts';

const BRAND: symbol = /* @__PURE__ */ Symbol.for('coslib.StepExit.v1');

/** Thrown by EXIT, STOP and the like to end the step normally. `job.runStep` catches it. */
export class StepExit extends Error {
  /** The job ends too. */
  readonly endsJob: boolean;

  /**
   * Makes the signal to throw.
   *
   * @param endsJob Whether the job is to end with the step. Default false.
   */
  constructor(endsJob = false) {
    super('the job step ended normally; run it inside job.runStep');
    this.name = 'StepExit';
    this.endsJob = endsJob;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /**
   * Makes `instanceof` hold across installed copies of this package.
   *
   * @param candidate Any value.
   * @returns True if any copy made it as a `StepExit`.
   */
  static override [Symbol.hasInstance](candidate: unknown): boolean {
    return typeof candidate === 'object' && candidate !== null && BRAND in candidate;
  }
}

/** Thrown by ENDRPV. */
export class ReprieveExit extends Error {}

export interface Reprieve {
  readonly handler: () => void;
  /** 40 words: the exchange package, the vector mask, the condition's mask bit and the abort code. */
  readonly save: BigUint64Array | undefined;
  readonly mask: number;
}

/** How a job step ended. */
export interface StepResult {
  readonly aborted: boolean;
  /** The n of error `ABn`; 25 for any other error, and 0 for none. */
  readonly abortCode: number;
  /** What aborted the step. */
  readonly error?: unknown;
  /** The step asked for the job to end too. */
  readonly endsJob: boolean;
}

/** What ending a step needs of its job. */
interface StepOwner {
  readonly log: Logfile;
  readonly services: JobServices;
  reprieve: Reprieve | undefined;
}

const REQUESTED_ABORT = 25;
const MOST_REPRIEVES = 100;
const NORMAL_END = 0o1;
const SYSTEM_ABORT = 0o4;
const CONDITIONS: Readonly<Record<string, number>> = {
  AB013: 0o1000,
  AB014: 0o1000,
  AB023: 0o200,
  AB024: 0o10,
  AB025: 0o2,
  AB053: 0o100,
  AB006: 0o4000,
  AB007: 0o4000,
  DATASET_LIMIT: 0o400,
};

/** A library error counts as a requested abort, since that is how the library ended the step. */
export function resultOf(thrown: { readonly error: unknown } | undefined): StepResult {
  if (thrown === undefined || thrown.error instanceof StepExit) {
    return { aborted: false, abortCode: 0, endsJob: (thrown?.error as StepExit | undefined)?.endsJob ?? false };
  }
  const { error } = thrown;
  const number = error instanceof CosError ? /^AB(\d{3})$/.exec(error.code)?.[1] : undefined;
  return { aborted: true, abortCode: number ? Number(number) : REQUESTED_ABORT, error, endsJob: false };
}

function conditionOf({ aborted, error, abortCode }: StepResult): number {
  if (!aborted) return NORMAL_END;
  const known = error instanceof CosError ? CONDITIONS[error.code] : undefined;
  return known ?? (abortCode === REQUESTED_ABORT ? CONDITIONS.AB025 : SYSTEM_ABORT);
}

export function logAbort(job: StepOwner, error: unknown): void {
  if (!(error instanceof CosError)) job.log.message('AB025', String(error), 'ABORT', 'ABORT');
  else if (error.code.startsWith('PD')) job.log.message(error.code, error.message, 'PDM', 'PDMERR');
  else job.log.message(error.code, error.message, 'ABORT', 'ABORT');
}

/** Logs an abort, and runs the reprieve handler for as long as it is armed for what happened. */
export function settle(job: StepOwner, first: StepResult): StepResult {
  let result = first;
  if (result.aborted) logAbort(job, result.error);
  for (let count = 0; count < MOST_REPRIEVES; count++) {
    const { reprieve } = job;
    const condition = conditionOf(result);
    if (reprieve === undefined || (reprieve.mask & condition) === 0) break;
    job.reprieve = undefined;
    reprieve.save?.fill(0n, 0, 40).set(job.services.exchangePackage?.() ?? []);
    reprieve.save?.set([BigInt(condition), BigInt(result.abortCode)], 17);
    try {
      reprieve.handler();
      break;
    } catch (error) {
      if (error instanceof ReprieveExit) break;
      result = resultOf({ error });
      if (result.aborted) logAbort(job, error);
    }
  }
  return result;
}
