import { declareGroup, type Signature } from '@coslib/word/signature';
import {
  rnlcomm,
  rnldelm,
  rnlecho,
  rnlflag,
  rnlrep,
  rnlsep,
  rnlskip,
  rnltype,
  wnldelm,
  wnlflag,
  wnlline,
  wnllong,
  wnlrep,
  wnlsep,
} from './settings.ts';

const CHANGE = 'word char; integer mode';

export function namelistSignatures(): Signature[] {
  return declareGroup(
    'namelist',
    [
      { name: 'RNLSKIP', args: 'integer mode', purpose: 'Choose what a READ does with another group', run: rnlskip },
      { name: 'RNLTYPE', args: 'integer mode', purpose: 'Allow or forbid converting constants', run: rnltype },
      { name: 'RNLECHO', args: 'word unit', purpose: 'Choose where input is echoed', run: rnlecho },
      { name: 'RNLFLAG', args: CHANGE, purpose: 'Add or remove a character that starts echoing', run: rnlflag },
      { name: 'RNLDELM', args: CHANGE, purpose: 'Add or remove a group delimiter', run: rnldelm },
      { name: 'RNLSEP', args: CHANGE, purpose: 'Add or remove a value separator', run: rnlsep },
      { name: 'RNLREP', args: CHANGE, purpose: 'Add or remove an assignment character', run: rnlrep },
      { name: 'RNLCOMM', args: CHANGE, purpose: 'Add or remove a comment character', run: rnlcomm },
      { name: 'WNLLONG', args: 'integer length', purpose: 'Set the longest output line', run: wnllong },
      { name: 'WNLDELM', args: 'word char', purpose: "Set the output's group delimiter", run: wnldelm },
      { name: 'WNLSEP', args: 'word char', purpose: "Set the output's value separator", run: wnlsep },
      { name: 'WNLREP', args: 'word char', purpose: "Set the output's assignment character", run: wnlrep },
      { name: 'WNLFLAG', args: 'word char', purpose: 'Set column 1 of the first output line', run: wnlflag },
      { name: 'WNLLINE', args: 'integer mode', purpose: 'Give each variable a line, or let them run on', run: wnlline },
    ],
    { needsJob: true },
  );
}
