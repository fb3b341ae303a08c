import { numberToCray } from '@coslib/word';
import { putRealInHalves } from '@coslib/word/library';
import type { Signature } from '@coslib/word/signature';
import { declareRows } from '../cray/rows.ts';
import { ranf, ranfv, ranget, ranset } from './ranf.ts';
import { RanfStream } from './stream.ts';

type Words = readonly bigint[];

/** A linked program neither disturbs the default stream nor depends on what ran before it. */
const streams: WeakMap<object, RanfStream> = new WeakMap();

function streamOf(program: object): RanfStream {
  if (!streams.has(program)) streams.set(program, new RanfStream());
  return streams.get(program) as RanfStream;
}

export const randomSignatures: readonly Signature[] = declareRows(
  'random',
  [
    {
      name: 'RANF',
      args: '',
      result: 'real',
      purpose: 'Next uniform random number',
      run: ranf,
      vector: ranfv,
      onWords: (_: Words, program: object): Words => [numberToCray(streamOf(program).ranf())],
      onHalves: (halves: Int32Array, program: object): boolean => putRealInHalves(halves, 0, streamOf(program).ranf()),
    },
    {
      name: 'RANGET',
      args: 'out integer64 k?',
      result: 'integer64',
      purpose: 'State of the random numbers, as the value and in k',
      run: ranget,
      onWords: (_: Words, program: object): Words => Array(2).fill(streamOf(program).ranget()),
    },
    {
      name: 'RANSET',
      args: 'integer64 k?',
      purpose: 'Set or reset the state of the random numbers',
      run: ranset,
      onWords([k]: Words, program: object): Words {
        streamOf(program).ranset(k);
        return [];
      },
    },
  ],
  { evidence: 'manual' },
);
