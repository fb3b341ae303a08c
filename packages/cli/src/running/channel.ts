// A program runs without pause, and a thread that is busy hears no signals. So it gets a thread of its own, while the
// main thread waits for Ctrl-C and, when asked, for standard input. They talk through the shared memory laid out here.
import type { RunFlags } from './flags.ts';

/** What the program's thread is told to do. */
export interface ProgramOrder {
  readonly paths: readonly string[];
  /** By the index of its path, the bytes of each file that cannot be opened twice, such as a pipe. */
  readonly piped: readonly (Uint8Array | undefined)[];
  readonly flags: RunFlags;
  readonly cells: Int32Array;
  /** Where standard input is delivered. */
  readonly buffer: Uint8Array;
}

export const CELL = {
  /** 1 once the program has started, and so has something to report. */
  isRunning: 0,
  /** 1 from a signal until the program has been told. */
  isInterrupted: 1,
  /** The count of bytes delivered, or one of the states below. */
  input: 2,
} as const;

export const INPUT = { wanted: -1, failed: -2, interrupted: -3 } as const;
