export * from './arithmetic/index.ts';
export { CosError, type CosErrorOptions } from './error.ts';
export { allocateShared, freeShared, isShared } from './memory/arrays.ts';
export type { Complex, Double } from './scalars.ts';
