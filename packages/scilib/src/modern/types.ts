/** A matrix as an array of its rows. */
export type NestedMatrix = readonly ArrayLike<number>[];

/** A matrix in one array: row after row, or column after column if `order` is `'column'`. */
export interface FlatMatrix<Data extends ArrayLike<number> = ArrayLike<number>> {
  readonly data: Data;
  readonly rows: number;
  readonly cols: number;
  readonly order?: 'row' | 'column';
}

export type MatrixInput = NestedMatrix | FlatMatrix;

/** A matrix in the form of the input M. */
export type MatrixResult<M> = M extends FlatMatrix ? FlatMatrix<Float64Array> : number[][];

/** A vector that goes with the input M. */
export type VectorResult<M> = M extends FlatMatrix ? Float64Array : number[];

/** The result for a right-hand operand B, which is a vector or a matrix. */
export type OperandResult<B> = B extends MatrixInput
  ? MatrixResult<B>
  : B extends readonly number[]
    ? number[]
    : Float64Array;
