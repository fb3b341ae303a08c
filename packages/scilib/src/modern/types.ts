import type { Complex } from '@coslib/word';

/** A matrix as an array of its rows. */
export type NestedMatrix = readonly ArrayLike<number>[];

/** A matrix in one array: row after row, or column after column if `order` is `'column'`. */
export interface FlatMatrix<Data extends ArrayLike<number> = ArrayLike<number>> {
  /** The rows × cols elements. */
  readonly data: Data;
  /** How many rows the matrix has. */
  readonly rows: number;
  /** How many columns it has. */
  readonly cols: number;
  /** Which lie together in `data`: the elements of a `'row'`, by default, or of a `'column'`. */
  readonly order?: 'row' | 'column';
}

/** A real matrix in one of this package's own forms. */
export type MatrixInput = NestedMatrix | FlatMatrix;

/**
 * A matrix of ml-matrix, or a matrix or vector of math.js or ndarray. Results that go with it are plain arrays, which
 * each of those libraries takes.
 */
export type ForeignArray =
  | { readonly rows: number; readonly columns: number }
  | { size(): number[]; toArray(): unknown }
  | { readonly shape: ArrayLike<number> };

/** A complex matrix or vector, as two real ones of the same shape. Without `im`, the imaginary parts are 0. */
export interface ComplexInput<Part> {
  /** The real parts. */
  readonly re: Part;
  /** The imaginary parts, which are 0 if left out. */
  readonly im?: Part;
}

/** A complex result, as two real ones. */
export interface ComplexResult<Part> {
  /** The real parts. */
  re: Part;
  /** The imaginary parts. */
  im: Part;
}

/** Any matrix that the functions take. */
export type MatrixLike = MatrixInput | ForeignArray | ComplexInput<MatrixInput | ForeignArray>;

/** Any vector that the functions take. */
export type VectorLike = ArrayLike<number> | ForeignArray | ComplexInput<ArrayLike<number> | ForeignArray>;

/** An input whose type is `any`, as from `JSON.parse`, is taken to be real. */
export type Typed<X> = 0 extends 1 & X ? MatrixInput | ArrayLike<number> : X;

/** The real part of an input, or the input itself if it is real. */
export type RealPart<X> = X extends ComplexInput<infer Part> ? Part : X;

/** `Real`, or a complex result of two such if any of the inputs in the union `Inputs` is complex. */
export type InFieldOf<Inputs, Real> = [Extract<Inputs, ComplexInput<unknown>>] extends [never]
  ? Real
  : ComplexResult<Real>;

/** A number, which is complex if the input M is. */
export type ScalarResult<M> = 0 extends 1 & M ? number : M extends ComplexInput<unknown> ? Complex : number;

/** A matrix in the form of the input M. */
export type MatrixResult<M> = 0 extends 1 & M
  ? RealMatrixResult<M>
  : M extends ComplexInput<infer Part>
    ? ComplexResult<RealMatrixResult<Part>>
    : RealMatrixResult<M>;

type RealMatrixResult<M> = M extends FlatMatrix ? FlatMatrix<Float64Array> : number[][];

/** A real vector that goes with the input M. */
export type VectorResult<M> = RealPart<M> extends FlatMatrix ? Float64Array : number[];

/** A real vector in the form of the vector V. */
export type ListResult<V> = RealPart<V> extends readonly number[] | ForeignArray ? number[] : Float64Array;

type RealOperandResult<B> = B extends MatrixInput | { readonly columns: number }
  ? MatrixResult<B>
  : B extends readonly number[]
    ? number[]
    : B extends ForeignArray
      ? number[] | number[][]
      : Float64Array;

/** The result for a right-hand operand B, which is a vector or a matrix. It is complex if B or the matrix A is. */
export type OperandResult<B, A = never> = InFieldOf<Typed<A> | Typed<B>, RealOperandResult<RealPart<B>>>;
