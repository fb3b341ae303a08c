export { matmul } from './modern/matmul.ts';
export type {
  FlatMatrix,
  MatrixInput,
  MatrixResult,
  NestedMatrix,
  OperandResult,
  VectorResult,
} from './modern/types.ts';
