import { declareGroup, type Signature } from '@coslib/word/signature';
import { KEYWORD_CALL } from '../signature-parts.ts';
import { dispose, submit } from './dispose.ts';
import { acquire, fetch } from './fetch.ts';

export const stagingSignatures: readonly Signature[] = declareGroup(
  'dataset-staging',
  [
    {
      name: 'ACQUIRE',
      run: acquire,
      args: KEYWORD_CALL,
      purpose: 'Accesses a dataset, fetching and saving it first if need be',
      evidence: 'manual',
    },
    {
      name: 'DISPOSE',
      run: dispose,
      args: KEYWORD_CALL,
      purpose: 'Sends a dataset to the front end, the printer or nowhere',
      evidence: 'manual',
    },
    { name: 'FETCH', run: fetch, args: KEYWORD_CALL, purpose: 'Makes a local dataset of a file on the front end' },
    { name: 'SUBMIT', run: submit, args: KEYWORD_CALL, purpose: 'Queues the job that a dataset holds' },
  ],
  { needsJob: true },
);
