import type { Signature } from '@coslib/word/signature';
import { declareGroup } from '@coslib/word/signature';
import { CAL_ENTRY } from '../signature-parts.ts';
import { addlft, findOrMakeDsp, getdsp, ifdnt, numblks, searchDsps, searchFileTable, searchNames } from './search.ts';

export const datasetSearchSignatures: readonly Signature[] = declareGroup(
  'dataset-search',
  [
    { name: 'IFDNT', run: ifdnt, args: 'dataset dn', result: 'logical', purpose: 'Tells whether a dataset is local' },
    {
      name: 'NUMBLKS',
      run: numblks,
      args: 'dataset dn',
      result: 'integer',
      purpose: 'Gives the size of a dataset in blocks',
      evidence: 'recalled',
    },
    {
      name: 'ADDLFT',
      run: addlft,
      args: 'dataset dn; integer dsp',
      purpose: 'Gives the dataset of a DSP another name',
      evidence: 'manual',
      status: 'reconstructed',
      note: 'Outside a Cray program a DSP is a number that stands for the dataset.',
    },
    {
      name: '$ALF',
      run: addlft,
      args: 'dataset dn; integer dsp',
      purpose: 'ADDLFT for CAL',
      evidence: 'manual',
      ...CAL_ENTRY,
    },
    {
      name: '$DSNDSP',
      run: searchNames,
      args: 'dataset dn',
      result: 'integer',
      purpose: 'Gives the DSP of a name or alias, or 0',
      evidence: 'manual',
      ...CAL_ENTRY,
    },
    {
      name: 'GETDSP',
      run: getdsp,
      args: 'dataset unit; out integer dsp; out integer ndsp; out word dn',
      purpose: 'Gives the DSP of a name or unit, making it if need be',
      status: 'reconstructed',
      note: 'Outside a Cray program a DSP is a number that stands for the dataset.',
    },
    {
      name: '$GTDSP',
      run: findOrMakeDsp,
      args: 'dataset unit',
      result: 'integer',
      purpose: 'GETDSP for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$GTDSP%',
      run: findOrMakeDsp,
      args: 'dataset unit',
      result: 'integer',
      purpose: 'GETDSP for CAL',
      ...CAL_ENTRY,
      linkage: [{ spelling: '$GTDSP%', call: 'value' }],
      note: 'Its use of registers is lost, so it takes its arguments from S1 on.',
    },
    {
      name: '$SDSP',
      run: searchDsps,
      args: 'dataset dn',
      result: 'integer',
      purpose: 'Gives the DSP that bears a name, or 0',
      ...CAL_ENTRY,
    },
    {
      name: '$SLFT',
      run: searchFileTable,
      args: 'dataset dn',
      result: 'integer',
      purpose: 'Gives the place of a name in the Logical File Table, or 0',
      ...CAL_ENTRY,
    },
  ],
  { needsJob: true },
);
