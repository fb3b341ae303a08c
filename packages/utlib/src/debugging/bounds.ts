import type { Job } from '@coslib/syslib';
import { callChain, checkJob } from '@coslib/syslib/library';
import { checkInteger, checkText } from '@coslib/word/library';

/**
 * Checks a subscript against its bounds, and if it is outside logs a warning with the routine and its line.
 *
 * @param job The job, from `createJob()`.
 * @param array The array's name, for the warning.
 * @param dimension Which of its subscripts this is, from 1.
 * @param subscript The value to check.
 * @param lower The least value allowed.
 * @param upper The greatest value allowed.
 * @returns Whether it is within the bounds.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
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
