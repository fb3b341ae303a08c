import { declareGroup, type Signature } from '@coslib/word/signature';
import { close } from './close.ts';

export const datasetInputOutputSignatures: readonly Signature[] = declareGroup(
  'dataset-input/output',
  [
    {
      name: 'CLOSE',
      run: close,
      args: 'dataset dn',
      purpose: 'Finishes and rewinds a dataset',
      evidence: 'manual',
      status: 'reconstructed',
      note: "It takes a name, as the layout of its table is lost. The external name CLOSE is iolib's.",
    },
  ],
  { needsJob: true },
);
