import { declareGroup, type Signature } from '@coslib/word/signature';
import { samequ, samfile, samgo, samkey, sammerge, samopt, samseq, samsize, samsort, samtune } from './routines.ts';

export function sortSignatures(): Signature[] {
  const characters = 'text name; text characters(count); integer count';
  return declareGroup(
    'sort-package',
    [
      { name: 'SAMSORT', purpose: 'Start to describe a sort of datasets', args: '', run: samsort },
      { name: 'SAMMERGE', purpose: 'Start to describe a merge of sorted datasets', args: '', run: sammerge },
      { name: 'SAMFILE', purpose: 'Name an input or the output', args: 'text use; dataset dn', run: samfile },
      {
        name: 'SAMKEY',
        purpose: 'Add a key',
        args: 'text type; text order; integer start; integer length?; text sequence?',
        run: samkey,
      },
      { name: 'SAMSEQ', purpose: 'Define a collating sequence', args: characters, run: samseq },
      { name: 'SAMEQU', purpose: 'Make characters collate as equal', args: characters, run: samequ },
      { name: 'SAMOPT', purpose: 'Set an option', args: 'text option', run: samopt },
      { name: 'SAMSIZE', purpose: 'Set the memory for sorting', args: 'integer words', run: samsize },
      { name: 'SAMTUNE', purpose: 'Tune the sort', args: 'text parameter; integer value', run: samtune },
      { name: 'SAMGO', purpose: 'Carry out the sort or merge', args: 'out integer records?', run: samgo },
    ],
    {
      needsJob: true,
      evidence: 'recalled',
      status: 'reconstructed',
      note: "Appendix C is lost; the arguments are coslib's.",
    },
  );
}
