import { testSignatureTable } from '@coslib/testing';
import * as iolib from '../src/index.ts';
import { signatures } from '../src/signatures.ts';

testSignatureTable('iolib', signatures, iolib);
