import type { Job } from '@coslib/syslib';
import { callChain, checkJob } from '@coslib/syslib/library';
import { checkInteger, checkText } from '@coslib/word/library';

/** Whether a subscript is within its bounds. If not, logs a warning with the routine and its line. */
export function chkbound(
  job: Job,
  array: string,
  dimension: number,
  subscript: number,
  lower: number,
  upper: number,
): boolean {
  checkJob('chkbound', job);
  checkText('chkbound', 'array', array);
  checkInteger('chkbound', 'dimension', dimension);
  checkInteger('chkbound', 'subscript', subscript);
  checkInteger('chkbound', 'lower', lower);
  checkInteger('chkbound', 'upper', upper);
  if (subscript >= lower && subscript <= upper) return true;
  const { caller = job.stepName, line = 0 } = callChain(job, chkbound, 1)[0] ?? {};
  const fault = `subscript ${dimension} of ${array.trimEnd()} is ${subscript}, outside ${lower} to ${upper}`;
  job.log.message('BOUNDS', `${fault}, in ${caller}${line > 0 ? ` at line ${line}` : ''}`);
  return false;
}
