export * from './arithmetic/index.ts';
export { CosError, type CosErrorOptions } from './error.ts';
export { allocateShared, freeShared, isShared } from './memory/arrays.ts';
export { Registers } from './registers/registers.ts';
export type { Complex, Double } from './scalars.ts';
