import type { Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import type { ProgramFile } from '../loader/files.ts';
import type { Execution } from './execution.ts';

/** How a job runs Cray programs. */
export interface CpuOptions {
  /** Searched in order for the modules that are needed. What no module defines is bound to coslib's routines. */
  readonly libraries?: readonly ProgramFile[];
  /** The most instructions that one step may execute. There is no limit by default. */
  readonly instructionLimit?: number;
  /** Takes a line for each instruction, before it is executed. */
  readonly trace?: (line: string) => void;
}

interface Processor extends CpuOptions {
  readonly libraries: readonly ProgramFile[];
  /** The job was given a time limit, so the default one for a program does not apply. */
  timeLimitGiven: boolean;
  /** The step's program. It outlives its run until the step ends, for a reprieve and for libraries to finish with. */
  program: Execution | undefined;
}

/** Libraries finish a step in the reverse order of their first use, so a new job touches this before any. */
export const processorOf: (job: Job) => Processor = /* @__PURE__ */ defineJobState<Processor>({
  create: (): Processor => ({ libraries: [], timeLimitGiven: false, program: undefined }),
  released: ({ program }, dataset): void => program?.datasets.finish(dataset),
  endStep: (processor): void => {
    const { program } = processor;
    processor.program = undefined;
    program?.finish();
  },
});
