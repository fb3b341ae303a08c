import type { Field } from '../dense/field.ts';
import type { Matrix } from '../dense/matrix.ts';
import type { Window } from './householder-reductions.ts';

/** Eigenvalues, by their real and imaginary parts. */
export interface Spectrum {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The steps in which real and complex matrices differ. */
export interface SchurMethod<T> {
  readonly field: Field<T>;
  /**
   * Finds the eigenvalues in the window of a Hessenberg matrix from `scaleForRange`, with zeros below its subdiagonal.
   * Given `z`, it also leaves h in Schur form and multiplies z by the Schur vectors. Returns 0, or the position from 1
   * of the last eigenvalue not found.
   */
  readonly triangularize: (h: Matrix, window: Window, spectrum: Spectrum, z?: Matrix) => number;
  /** Puts the eigenvectors of a Schur form, scaled to about 1, in the zeroed `x`. */
  readonly substitute: (t: Matrix, x: Matrix, spectrum: Spectrum) => void;
}
