import { declareGroup, type Signature } from '@coslib/word/signature';
import { byValue } from '../entries.ts';
import { abort, fterp, insertText, ioerp, slerp, uterp } from './errors.ts';
import { clearbt, clearbts, clearfi, clearfis, sensebt, sensefi, setbt, setbts, setfi, setfis } from './modes.ts';
import { wfbuffer } from './write-buffer.ts';

export function controlSignatures(): Signature[] {
  const [interrupts, transfers] = ['floating-point interrupts', 'bidirectional memory transfers'];
  const modes = { needsJob: true, evidence: 'recalled' } as const;
  const number = 'integer number';
  return [
    ...declareGroup(
      'floating-point-interrupts',
      [
        { name: 'SENSEFI', purpose: `Whether ${interrupts} are enabled`, args: 'out integer mode', run: sensefi },
        { name: 'CLEARFI', evidence: 'manual', purpose: `Disable ${interrupts} for the step`, args: '', run: clearfi },
        { name: 'SETFI', purpose: `Enable ${interrupts} for the step`, args: '', run: setfi },
        { name: 'CLEARFIS', evidence: 'manual', purpose: `Disable ${interrupts} for the job`, args: '', run: clearfis },
        { name: 'SETFIS', purpose: `Enable ${interrupts} for the job`, args: '', run: setfis },
      ],
      modes,
    ),
    ...declareGroup(
      'bidirectional-transfers',
      [
        { name: 'SENSEBT', purpose: `Whether ${transfers} are enabled`, args: 'out integer mode', run: sensebt },
        { name: 'CLEARBT', evidence: 'manual', purpose: `Disable ${transfers} for the step`, args: '', run: clearbt },
        { name: 'SETBT', purpose: `Enable ${transfers} for the step`, args: '', run: setbt },
        { name: 'CLEARBTS', evidence: 'manual', purpose: `Disable ${transfers} for the job`, args: '', run: clearbts },
        { name: 'SETBTS', purpose: `Enable ${transfers} for the job`, args: '', run: setbts },
      ],
      modes,
    ),
    ...declareGroup(
      'error-processing',
      [
        byValue({ name: 'FTERP%', purpose: 'Abort with an $FTLIB message', args: number, run: fterp }),
        byValue({ name: 'IOERP%', purpose: 'Abort with an $IOLIB message', args: number, run: ioerp }),
        byValue({ name: 'NLERP%', purpose: 'Abort with a NAMELIST message', args: number, run: ioerp }),
        byValue({ name: 'SLERP%', purpose: 'Abort with a $SYSLIB message', args: `${number}; word dn`, run: slerp }),
        byValue({ name: 'UTERP%', purpose: 'Abort with a $UTLIB message', args: number, run: uterp }),
        { name: 'UTERP', purpose: 'Abort with a $UTLIB message', args: number, run: uterp },
        byValue({
          name: 'INSASCI%',
          needsJob: false,
          purpose: "Put a name into a message's first run of question marks",
          args: 'inout word message((length + 7) / 8); integer length; word text',
          result: 'integer',
          run: insertText,
        }),
      ],
      { needsJob: true },
    ),
    ...declareGroup('job-control', [
      {
        name: 'ABORT',
        evidence: 'manual',
        needsJob: true,
        purpose: 'Log a traceback, and abort the step',
        args: 'text message(80)?',
        run: abort,
      },
    ]),
    ...declareGroup('miscellaneous', [
      {
        name: 'WFBUFFER',
        evidence: 'manual',
        status: 'reconstructed',
        note: 'Only the name survives; its purpose is a guess.',
        needsJob: true,
        purpose: 'The last line that a formatted WRITE made',
        args: 'out text line(152)',
        run: wfbuffer,
      },
    ]),
  ];
}
