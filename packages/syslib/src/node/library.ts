// What the other coslib packages need of Node beyond the public entry.
export { describeShortage, errorCode, writingTo } from '../storage/system-errors.ts';
export { atExit, type LastWish, removeAtExit, shellPath } from './sweeper.ts';
export { type Target, targetOf } from './targets.ts';
