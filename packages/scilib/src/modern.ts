export type { ToleranceOptions } from './arguments/options.ts';
export { solveBanded, solveTridiagonal } from './modern/banded.ts';
export { type ConvolveOptions, convolve, correlate } from './modern/convolve.ts';
export { det, type SlogdetResult, slogdet } from './modern/det.ts';
export { type EigResult, eig } from './modern/eig.ts';
export { type EighResult, eigh } from './modern/eigh.ts';
export { expm } from './modern/expm.ts';
export {
  type CholeskyResult,
  cholesky,
  type LuResult,
  lu,
  type QrOptions,
  type QrResult,
  qr,
} from './modern/factorisations.ts';
export { type FftOptions, fft, ifft, irfft, rfft, type SplitSignal } from './modern/fft.ts';
export { type Fft2Options, fft2, ifft2 } from './modern/fft2.ts';
export { fftfreq, fftshift, ifftshift, rfftfreq } from './modern/frequencies.ts';
export type { VectorOptions } from './modern/iteration.ts';
export { type LstsqResult, lstsq } from './modern/lstsq.ts';
export { matmul, transpose } from './modern/matmul.ts';
export { cond, type NormOrder, norm } from './modern/norm.ts';
export { type PolyfitOptions, polyfit, roots } from './modern/polynomials.ts';
export { type Factorization, factorize, inv, solve } from './modern/solve.ts';
export { matrixRank, nullSpace, pinv, type SvdOptions, type SvdResult, svd } from './modern/svd.ts';
export type {
  ComplexInput,
  ComplexResult,
  FlatMatrix,
  ForeignArray,
  MatrixInput,
  MatrixLike,
  MatrixResult,
  NestedMatrix,
  OperandResult,
  VectorLike,
  VectorResult,
} from './modern/types.ts';
