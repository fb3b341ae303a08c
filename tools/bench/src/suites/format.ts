// A million values written and read under FORMAT, beside gfortran's run-time on an internal unit and on a file.
// gfortran's arrays and lines are ready before it is timed, as `into` is; our other results are allocated as they are made.
import { formatRead, formatWrite, readFormatted, rewind, writeFormatted } from '@coslib/iolib';
import { createJob } from '@coslib/syslib';
import { randomArray } from '@coslib/testing/random';
import { type Contender, compare } from '../compare.ts';
import { buildNative, nativePeer } from '../native.ts';

const COUNT = 1_000_000;
const binary = buildNative('format.f90');
const spread = randomArray(COUNT, 2);
const scaled = (decades: number): Float64Array =>
  randomArray(COUNT, 1).map((value, i) => value * 10 ** Math.round(decades * spread[i]));

const jobs = [
  { format: '(5E16.8)', kind: 'real', note: ', exponents within 10', values: scaled(10) },
  { format: '(5E16.8)', kind: 'real', note: ', exponents within 90', values: scaled(90) },
  { format: '(10I8)', kind: 'integer', note: '', values: Int32Array.from(spread, (value) => value * 9_999_999) },
];

/** Starting a peer write-protects our heap, so each timed run follows one that is not timed. */
function ours<Result>(
  name: string,
  job: () => Result,
  numbers: (result: Result) => unknown = (result) => result,
): Contender {
  let last: Result;
  const run = (): void => {
    last = job();
  };
  return { name, run, reset: run, result: (): ArrayLike<number> => numbers(last) as ArrayLike<number> };
}

for (const { format, kind, note, values } of jobs) {
  const text = formatWrite(format, values).join('\n');
  const into = values.slice();
  const job = createJob();
  const standard = { dialect: 'standard' } as const;
  const writeUnit = (): void => {
    rewind(job, 1);
    writeFormatted(job, 1, format, values, standard);
  };
  const readUnit = (): unknown => {
    rewind(job, 1);
    return readFormatted(job, 1, format, [into], standard)[0];
  };
  const directions = {
    write: [
      ours(
        'formatWrite',
        () => formatWrite(format, values),
        (lines) => formatRead(format, lines),
      ),
      ours("writeFormatted, a job's unit", writeUnit, () => formatRead(format, job.lines(1))),
    ],
    read: [
      ours('formatRead into an array', () => formatRead(format, text, { into })),
      ours('formatRead, new array', () => formatRead(format, text)),
      ours("readFormatted, a job's unit", readUnit),
    ],
  };
  for (const [direction, contenders] of Object.entries(directions)) {
    const peer = (medium: string): Contender | undefined =>
      nativePeer(`gfortran, ${medium}`, binary, [direction, kind, medium, COUNT], Float64Array.from(values));
    await compare({
      title: `${direction} ${format}${note}`,
      contenders: [...contenders, peer('internal'), peer('file')],
      work: { amount: COUNT / 1e6, unit: 'M values/s' },
      tolerance: 0,
      rounds: kind === 'real' ? 3 : 7,
    });
  }
}
