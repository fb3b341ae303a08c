import type { Signature } from '@coslib/word/signature';
import { blasSignatures } from './routines/blas/signatures.ts';
import { eispackSignatures } from './routines/eispack/signatures.ts';
import { fftSignatures } from './routines/fft/signatures.ts';
import { filterSignatures } from './routines/filter/signatures.ts';
import { gatherScatterSignatures } from './routines/gather-scatter/signatures.ts';
import { linpackSignatures } from './routines/linpack/signatures.ts';
import { matrixSignatures } from './routines/matrix/signatures.ts';
import { recurrenceSignatures } from './routines/recurrence/signatures.ts';
import { searchSignatures } from './routines/search/signatures.ts';
import { sortSignatures } from './routines/sort/signatures.ts';

/** The FORTRAN calling sequence of every routine in $SCILIB, as data, by which Cray programs are linked to them. */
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
