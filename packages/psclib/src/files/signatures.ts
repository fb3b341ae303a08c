import type { Signature } from '@coslib/word/signature';
import { declarePascal } from '../declare.ts';
import { p$connec, p$eof, p$get, p$lstrew, p$put, p$read, p$reset, p$rewrit, p$weof, p$write } from './routines.ts';

export function fileSignatures(): Signature[] {
  return declarePascal('files', [
    { name: 'P$CONNEC', purpose: 'Tie a file variable to a dataset', args: 'address file; dataset dn', run: p$connec },
    { name: 'P$RESET', purpose: 'RESET', args: 'address file', run: p$reset },
    { name: 'P$REWRIT', purpose: 'REWRITE', args: 'address file', run: p$rewrit },
    { name: 'P$LSTREW', purpose: 'Start writing without rewinding', args: 'address file', run: p$lstrew },
    { name: 'P$GET', purpose: 'GET', args: 'address file', run: p$get },
    { name: 'P$PUT', purpose: 'PUT', args: 'address file', run: p$put },
    {
      name: 'P$EOF',
      purpose: 'EOF, which also fills the buffer variable',
      args: 'address file',
      result: 'logical',
      run: p$eof,
    },
    { name: 'P$READ', purpose: 'READ of one component', args: 'address file; out word item(*)', run: p$read },
    { name: 'P$WRITE', purpose: 'WRITE of one component', args: 'address file; word item(*)', run: p$write },
    { name: 'P$WEOF', purpose: 'Write an end of file', args: 'address file', run: p$weof },
  ]);
}
