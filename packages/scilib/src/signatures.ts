import type { Signature } from '@coslib/word/signature';
import { blasSignatures } from './blas/signatures.ts';
import { linpackSignatures } from './linpack/signatures.ts';
import { matrixSignatures } from './matrix/signatures.ts';

export const signatures: readonly Signature[] = [...blasSignatures, ...linpackSignatures, ...matrixSignatures];
