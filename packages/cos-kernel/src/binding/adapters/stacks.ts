// $STKOFEN and $STKUFEX. A loop whose call crosses the end of a stack segment makes both each time round, so they
// skip the general conversion of arguments, which would take several times as long as their work.
import type { Job } from '@coslib/syslib';
import type { Signature } from '@coslib/word/signature';
import type { Binding } from '../call.ts';

type SegmentEntry = (job: Job, frame: number) => { readonly base: number; readonly limit: number };

/** Undefined for any other routine. */
export function bindSegmentEntry({ name, run }: Signature): Binding | undefined {
  if (name !== '$STKOFEN' && name !== '$STKUFEX') return undefined;
  return ({ program, cpu: { registers } }): void => {
    const { base, limit } = (run as SegmentEntry)(program.job, Number(BigInt.asIntN(64, registers.s[1])));
    registers.s[1] = BigInt(base);
    registers.s[2] = BigInt(limit);
  };
}
