// A stack is a chain of heap blocks, named by the address of its first. Overflow and underflow are those of the
// newest stack that the calling task made.
import type { Job } from '@coslib/syslib';
import { checkJob, defineStepState, HeapFault, heapOf } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { checkArray, checkRange } from '@coslib/word/library';

/** The words from `base` up to, but not including, `limit`. */
export interface Segment {
  readonly base: number;
  readonly limit: number;
}

interface Stack {
  readonly task: number;
  readonly increment: number;
  readonly segments: Segment[];
  hasGrown: boolean;
}

class Stacks {
  /** By the address of the first segment. */
  readonly living = new Map<number, Stack>();
  /** Each task's stacks, newest last. */
  readonly byTask = new Map<number, Stack[]>();
  size = 0;
  greatestSize = 0;
  made = 0;
  mostAtOnce = 0;
  grown = 0;
  timesGrown = 0;
}

const STATISTICS_WORDS = 20;

const stacksOf = /* @__PURE__ */ defineStepState(() => new Stacks());
const taskOf = (job: Job): number => job.services.taskId?.() ?? 0;

function takeSegment(routine: string, job: Job, length: number): Segment {
  const stacks = stacksOf(job);
  try {
    const base = heapOf(routine, job).allocate(length);
    stacks.size += length;
    stacks.greatestSize = Math.max(stacks.greatestSize, stacks.size);
    return { base, limit: base + length };
  } catch (fault) {
    if (!(fault instanceof HeapFault) || fault.code !== 'UT019') throw fault;
    throw new CosError('UT014', `${routine}: the heap has no room for a stack segment of ${length} words`);
  }
}

function dropSegment(routine: string, job: Job, { segments }: Stack): void {
  const { base, limit } = segments[segments.length - 1];
  heapOf(routine, job).free(base);
  segments.pop();
  stacksOf(job).size -= limit - base;
}

function presentStack(routine: string, job: Job): Stack {
  const stack = stacksOf(job).byTask.get(taskOf(job))?.at(-1);
  if (stack === undefined) throw new CosError('BAD_STACK', `${routine}: the task has no stack; call $STKCR first`);
  return stack;
}

/** $STKCR. A stack whose increment is 0 cannot grow. */
export function createStack(job: Job, size: number, increment: number): Segment {
  checkRange('$STKCR', 'increment', increment, 0);
  const first = takeSegment('$STKCR', job, size);
  const stacks = stacksOf(job);
  const stack = { task: taskOf(job), increment, segments: [first], hasGrown: false };
  stacks.living.set(first.base, stack);
  if (!stacks.byTask.has(stack.task)) stacks.byTask.set(stack.task, []);
  stacks.byTask.get(stack.task)?.push(stack);
  stacks.made++;
  stacks.mostAtOnce = Math.max(stacks.mostAtOnce, stacks.living.size);
  return first;
}

/** $STKDE. */
export function deleteStack(job: Job, address: number): void {
  const { living, byTask } = stacksOf(job);
  const stack = living.get(address);
  if (stack === undefined) throw new CosError('BAD_STACK', `$STKDE: no stack starts at ${address.toString(8)}`);
  while (stack.segments.length > 0) dropSegment('$STKDE', job, stack);
  living.delete(address);
  const ofTask = byTask.get(stack.task) as Stack[];
  ofTask.splice(ofTask.lastIndexOf(stack), 1);
  if (ofTask.length === 0) byTask.delete(stack.task);
}

/** $STKOFEN. Returns a new segment with room for the frame. */
export function extendStack(job: Job, frame: number): Segment {
  checkRange('$STKOFEN', 'frame', frame, 1);
  const [stacks, stack] = [stacksOf(job), presentStack('$STKOFEN', job)];
  if (stack.increment === 0) throw new CosError('UT013', '$STKOFEN: the stack is full, and its increment is 0');
  const segment = takeSegment('$STKOFEN', job, Math.max(frame, stack.increment));
  stack.segments.push(segment);
  if (!stack.hasGrown) stacks.grown++;
  stack.hasGrown = true;
  stacks.timesGrown++;
  return segment;
}

/** $STKUFEX. Returns the segment that is in use again. */
export function trimStack(job: Job): Segment {
  const stack = presentStack('$STKUFEX', job);
  if (stack.segments.length === 1) throw new CosError('BAD_STACK', '$STKUFEX: the stack has only its first segment');
  dropSegment('$STKUFEX', job, stack);
  return stack.segments[stack.segments.length - 1];
}

/**
 * Reports on the stacks of the step's tasks.
 *
 * @param job The job, from `createJob()`.
 * @param statistics Receives 20 elements: the present and the greatest size of all stacks, in words; the number of
 *   stacks now, ever, and at most at once; the stacks that grew; the times that they grew; and zeros.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function stkstat(job: Job, statistics: Int32Array): void {
  checkJob('stkstat', job);
  checkArray('stkstat', 'statistics', statistics, Int32Array, STATISTICS_WORDS);
  const { size, greatestSize, living, made, mostAtOnce, grown, timesGrown } = stacksOf(job);
  statistics.fill(0, 0, STATISTICS_WORDS).set([size, greatestSize, living.size, made, mostAtOnce, grown, timesGrown]);
}
