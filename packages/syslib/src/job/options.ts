import type { CatalogStore } from '../catalog/store.ts';
import type { FrontEnd } from '../front-end/front-end.ts';
import type { Storage } from '../storage/types.ts';
import type { Clock } from './clock.ts';
import type { LogEntry } from './logfile.ts';
import type { JobServices } from './services.ts';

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
  readonly services?: JobServices;
}

/** The modes that the processor obeys. */
export interface Modes {
  floatingPointInterrupt: boolean;
  bidirectionalMemory: boolean;
  operandRangeInterrupt: boolean;
  extendedAddressing: boolean;
  secondVectorLogical: boolean;
}

/** Sizes in words. */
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
