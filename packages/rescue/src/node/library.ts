// What the commands need beyond the public entries.

export { type Blocking, blockAsRda } from '../rda/blocking.ts';
export { reportAsCosfile } from '../rda/cosfile.ts';
export { type Unblocking, unblockAsRda } from '../rda/unblocking.ts';
export { describeError, isOutOfResources } from './errors.ts';
export { readLayoutFile, withSource, withVolumes } from './input.ts';
