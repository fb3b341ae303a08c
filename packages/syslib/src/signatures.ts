import type { Signature } from '@coslib/word/signature';
import { controlStatementsSignatures } from './routines/control-statements/signatures.ts';
import { datasetControlSignatures } from './routines/dataset-control/signatures.ts';
import { datasetDefinitionSignatures } from './routines/dataset-definition/signatures.ts';
import { datasetInputOutputSignatures } from './routines/dataset-input-output/signatures.ts';
import { datasetSearchSignatures } from './routines/dataset-search/signatures.ts';
import { stagingSignatures } from './routines/dataset-staging/signatures.ts';
import { exchangePackageSignatures } from './routines/exchange-package/signatures.ts';
import { jobControlSignatures } from './routines/job-control/signatures.ts';
import { logicalRecordSignatures } from './routines/logical-record/signatures.ts';
import { permanentSignatures } from './routines/permanent-datasets/signatures.ts';
import { tablesSignatures } from './routines/table-management/signatures.ts';

/**
 * The FORTRAN calling sequence of each routine and entry of this library, as data: for linking and for the reference.
 */
export const signatures: readonly Signature[] = [
  ...permanentSignatures,
  ...stagingSignatures,
  ...datasetDefinitionSignatures,
  ...datasetSearchSignatures,
  ...datasetInputOutputSignatures,
  ...datasetControlSignatures,
  ...jobControlSignatures,
  ...controlStatementsSignatures,
  ...exchangePackageSignatures,
  ...logicalRecordSignatures,
  ...tablesSignatures,
];
