import { fixedClock } from '@coslib/syslib';
import { runJob } from '../src/index.ts';

export const clock = fixedClock('1985-03-01T12:00:00Z');

/** Runs statements after a JOB statement. `values` are those that PRINT logged, and `codes` those of the aborts. */
export async function run(statements, options = {}) {
  return summarise(await runJob(`JOB,JN=TEST.\n${statements}`, { clock, ...options }));
}

export function summarise(result) {
  const texts = result.job.log.texts();
  const values = texts.flatMap((text) => /^FT060 - +(\S+)/.exec(text)?.[1] ?? []).map(Number);
  return { ...result, texts, values, codes: result.errors.map((error) => error.code) };
}
