import type { Job } from '@coslib/syslib';
import type { Call } from './call.ts';

/** Runs a routine that takes the job, with the job's modes and user area kept in step with the program's. */
export function withJobState<Result>({ program: { job, space }, cpu }: Call, work: (job: Job) => Result): Result {
  const { floatingPointInterrupt, bidirectionalMemory, operandRangeInterrupt } = cpu.modes;
  const { userArea } = job.fieldLength;
  job.modes.floatingPointInterrupt = floatingPointInterrupt;
  job.modes.bidirectionalMemory = bidirectionalMemory;
  job.modes.operandRangeInterrupt = operandRangeInterrupt;
  const result = work(job);
  cpu.setModes(job.modes);
  const growth = job.fieldLength.userArea - userArea;
  if (growth !== 0) space.setHighLimit(Math.max(0o200, space.highLimit + growth));
  return result;
}
