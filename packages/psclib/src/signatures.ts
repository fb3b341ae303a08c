import type { Signature } from '@coslib/word/signature';
import { fileSignatures } from './files/signatures.ts';
import { programSignatures } from './program/signatures.ts';
import { systemSignatures } from './system/signatures.ts';
import { textSignatures } from './text/signatures.ts';

/** Every routine of this library as data, from which programs are linked and the reference is made. */
export const signatures: readonly Signature[] = [
  ...programSignatures(),
  ...fileSignatures(),
  ...textSignatures(),
  ...systemSignatures(),
];
