export type { ToleranceOptions } from './arguments/options.ts';
export { type EigResult, eig } from './modern/eig.ts';
export { type EighResult, eigh } from './modern/eigh.ts';
export {
  type CholeskyResult,
  cholesky,
  type LuResult,
  lu,
  type QrOptions,
  type QrResult,
  qr,
} from './modern/factorisations.ts';
export { type FftOptions, fft, ifft, irfft, rfft } from './modern/fft.ts';
export type { VectorOptions } from './modern/iteration.ts';
export { type LstsqResult, lstsq } from './modern/lstsq.ts';
export { matmul } from './modern/matmul.ts';
export { det, inv, solve } from './modern/solve.ts';
export { type SvdOptions, type SvdResult, svd } from './modern/svd.ts';
export type {
  FlatMatrix,
  MatrixInput,
  MatrixResult,
  NestedMatrix,
  OperandResult,
  VectorResult,
} from './modern/types.ts';
