// What the commands need beyond the public entries. Node only, and not for other use.
export { describeError } from './node/errors.ts';
export { readLayoutFile, withSource } from './node/input.ts';
export { type Blocking, blockAsRda } from './rda/blocking.ts';
export { reportAsCosfile } from './rda/cosfile.ts';
export { type Unblocking, unblockAsRda } from './rda/unblocking.ts';
