import type { Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import type { ProgramFile } from '../loader/file-kinds.ts';
import { loadAll } from '../loader/files.ts';
import type { ObjectFile } from '../loader/read-program.ts';

/** How a job runs Cray programs. */
export interface CpuOptions {
  /** Searched in order for the modules that are needed. What no module defines is bound to coslib's routines. */
  readonly libraries?: readonly ProgramFile[];
  /** The most instructions that one step may execute. There is no limit by default. */
  readonly instructionLimit?: number;
  /** With `standard`, formatted and list-directed I/O follows today's Fortran and not CFT. */
  readonly dialect?: 'cray' | 'standard';
  /** What RECL counts on an unformatted unit. Default `bytes`, as on the Cray. */
  readonly reclUnit?: 'bytes' | 'words';
  /** Takes a line for each instruction, before it is executed. */
  readonly trace?: (line: string) => void;
  /**
   * Called at each library call, and every million instructions. To stop the program, throw a `CosError`: the step
   * aborts with it, and its message gains the place.
   */
  readonly poll?: () => void;
}

interface Settings extends CpuOptions {
  readonly libraries: readonly ProgramFile[];
  /** The job was given a time limit, so the default one for a program does not apply. */
  timeLimitGiven: boolean;
  loadedLibraries?: readonly ObjectFile[];
}

export const settingsOf: (job: Job) => Settings = /* @__PURE__ */ defineJobState<Settings>({
  create: (): Settings => ({ libraries: [], timeLimitGiven: false }),
});

/** The modules of the job's `libraries`. Those that are source are compiled once, when first wanted. */
export function givenLibraries(job: Job): readonly ObjectFile[] {
  const settings = settingsOf(job);
  settings.loadedLibraries ??= loadAll(settings.libraries);
  return settings.loadedLibraries;
}
