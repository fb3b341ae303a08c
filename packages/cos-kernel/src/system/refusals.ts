// The requests that a program cannot make here, each with the reason or with what to use instead.
import { requestNames } from '@coslib/core-cpu/library';
import { CosError } from '@coslib/word';

const OPERATOR = "it is meant for the operator and the system's own jobs, and there is no such system here";
const instead = (mend: string): string => `the layout of its arguments is lost; use ${mend}`;

/** By name after F$, or by the octal code where the name is lost. */
const REASONS: readonly (readonly [requests: string, reason: string])[] = [
  ['INV SPM PRV ENC CRASH TBL INS SPS BGN 104 120', OPERATOR],
  ['111 113', 'it waits on other running jobs; use CALL IJCOM for messages between jobs'],
  ['DIS', instead('CALL DISPOSE')],
  ['AQR', instead('CALL ACQUIRE')],
  ['FCH', instead('CALL FETCH')],
  ['ASD', instead('CALL SDACCESS')],
  ['EKO', instead('CALL ECHO')],
  ['OPT', instead('CALL OPTION')],
  ['MEM', instead('F$MEMORY or CALL MEMORY')],
  ['MDE', instead('the MODE statement, or EFI, DFI and their like')],
  ['DJA', instead('the DUMPJOB statement')],
  ['TASK', instead('CALL TSKSTART')],
  ['POS SYNCH TPOS 122', instead("the library's tape routines, such as SETTP and GETTP")],
  ['RCS PRC RTN LIB CSB ISB', 'only the control statement processor makes it'],
  ['17', "Cray's library makes it after an I/O error that it cannot recover from"],
];

export function refusal(code: bigint): CosError {
  const octal = code.toString(8);
  const name = requestNames().get(Number(code));
  const reason = REASONS.find(([requests]) => requests.split(' ').includes(name ?? octal))?.[1];
  const request = `the system request with code ${octal} (octal) in S0${name ? `, F$${name},` : ''}`;
  return new CosError('AB026', `${request} is not provided${reason ? `: ${reason}` : ''}`);
}
