// The conversions and the report of the NCAR RDA's cosconvert and cosfile.
export { type Blocking, blockAsRda } from './rda/blocking.ts';
export { reportAsCosfile } from './rda/cosfile.ts';
export { type Unblocking, unblockAsRda } from './rda/unblocking.ts';
