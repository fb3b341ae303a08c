import type { CatalogStore } from '../catalog/store.ts';
import type { FrontEnd } from '../front-end/front-end.ts';
import type { Storage } from '../storage/types.ts';
import type { Clock } from './clock.ts';
import type { LogEntry } from './logfile.ts';
import type { JobServices } from './services.ts';

/** What a job starts with. Jobs share only what they are given here. */
export interface JobOptions {
  /** Up to 7 characters. Default `JOB`. */
  readonly name?: string;
  /** The user number, which owns what the job saves. Default `USER`. */
  readonly user?: string;
  /** `$IN`: text or a text file's bytes, with a line `/EOF` between files; or a blocked dataset. */
  readonly input?: string | Uint8Array;
  /** Default the computer's clock. */
  readonly clock?: Clock;
  /** Processor seconds. Default, and greatest, 16,777,215. */
  readonly timeLimit?: number;
  /** Where permanent datasets are kept. Default a catalog in memory, of this job alone. */
  readonly catalog?: CatalogStore;
  /** Where FETCH and DISPOSE find and put files. Default an empty one in memory. */
  readonly frontEnd?: FrontEnd;
  /** Opens a file for a local dataset that has outgrown memory. Node 20.16 and later have a default. */
  readonly temporaryFile?: () => Storage;
  /** Sees each line of the logfile as it is written. */
  readonly onLog?: (entry: LogEntry) => void;
  /** Takes the lines of each dataset that is printed, as `$OUT` is on release. By default they go to `job.printed`. */
  readonly printer?: (lines: Iterable<string>) => void;
  /** What syslib needs from the libraries above it. The `createJob` of `@coslib/cos-kernel` supplies them. */
  readonly services?: JobServices;
}

/** The modes that the processor obeys. */
export interface Modes {
  /** A floating-point error aborts the step. */
  floatingPointInterrupt: boolean;
  /** Vector loads and stores may overlap in time. */
  bidirectionalMemory: boolean;
  /** An address outside the program's memory aborts the step. */
  operandRangeInterrupt: boolean;
  /** Addresses have 24 bits instead of 22. */
  extendedAddressing: boolean;
  /** The X-MP's second vector logical unit may be used. */
  secondVectorLogical: boolean;
}

/** The memory that a job has, and may have, in words. */
export interface FieldLength {
  current: number;
  maximum: number;
  /** What MEMORY('UC') has added to the user's area. */
  userArea: number;
  /** The system may shrink the field. */
  automatic: boolean;
}

/** A job that SUBMIT has queued. */
export interface SubmittedJob {
  readonly name: string;
  /** A blocked dataset. */
  readonly deck: Uint8Array;
}
