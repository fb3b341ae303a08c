import { checkJob } from '../job/check.ts';
import type { Job } from '../job/job.ts';
import { type KeywordArguments, type Keywords, keywordsOfCall } from './keywords.ts';

/** A statement, written once for the control language and for the library call of the same name. */
export interface Verb {
  readonly name: string;
  /**
   * The keywords that it takes, then `;` and its flags. `!` marks a required one, `?` an optional value, `*` a list.
   */
  readonly form: string;
  /**
   * Carries out the statement.
   *
   * @param job The job.
   * @param keywords The parameters, already checked against `form`.
   * @returns The status, if there is one besides 0.
   */
  run(job: Job, keywords: Keywords): unknown;
}

export function callVerb(job: Job, verb: Verb, args: KeywordArguments): number {
  checkJob(verb.name.toLowerCase(), job);
  const status = verb.run(job, keywordsOfCall(verb.name, verb.form, args));
  return typeof status === 'number' ? status : 0;
}
