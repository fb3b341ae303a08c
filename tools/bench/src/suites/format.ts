// A million values written and read under FORMAT, beside gfortran's run-time on an internal unit and on a file.
// Our side starts from, or ends with, the whole text as one string.
import { formatRead, formatWrite } from '@coslib/iolib';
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

for (const { format, kind, note, values } of jobs) {
  let text = '';
  let read: unknown[] = [];
  const ours: Record<string, Contender> = {
    write: {
      name: 'formatWrite',
      run: (): void => {
        text = formatWrite(format, values).join('\n');
      },
      result: (): number[] => formatRead(format, text) as number[],
    },
    read: {
      name: 'formatRead',
      run: (): void => {
        read = formatRead(format, text);
      },
      result: (): number[] => read as number[],
    },
  };
  for (const direction of ['write', 'read']) {
    const peer = (medium: string): Contender | undefined =>
      nativePeer(`gfortran, ${medium}`, binary, [direction, kind, medium, COUNT], Float64Array.from(values));
    await compare({
      title: `${direction} ${format}${note}`,
      contenders: [ours[direction], peer('internal'), peer('file')],
      work: { amount: COUNT / 1e6, unit: 'M values/s' },
      tolerance: 0,
      rounds: 3,
    });
  }
}
