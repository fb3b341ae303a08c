export { setThreadCount } from '@coslib/multitask/library';
export * from './blas/index.ts';
export * from './linpack/index.ts';
export * from './matrix/index.ts';
