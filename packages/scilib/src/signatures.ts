import type { Signature } from '@coslib/word/signature';
import { blasSignatures } from './blas/signatures.ts';
import { eispackSignatures } from './eispack/signatures.ts';
import { fftSignatures } from './fft/signatures.ts';
import { filterSignatures } from './filter/signatures.ts';
import { gatherScatterSignatures } from './gather-scatter/signatures.ts';
import { linpackSignatures } from './linpack/signatures.ts';
import { matrixSignatures } from './matrix/signatures.ts';
import { recurrenceSignatures } from './recurrence/signatures.ts';
import { searchSignatures } from './search/signatures.ts';
import { sortSignatures } from './sort/signatures.ts';

export const signatures: readonly Signature[] = [
  ...blasSignatures,
  ...linpackSignatures,
  ...eispackSignatures,
  ...matrixSignatures,
  ...fftSignatures,
  ...filterSignatures,
  ...gatherScatterSignatures,
  ...recurrenceSignatures,
  ...searchSignatures,
  ...sortSignatures,
];
