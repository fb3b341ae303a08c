import { createJob } from '@coslib/syslib';
import { packCharacters, parseCray } from '@coslib/word';
import { expect, test } from 'vitest';
import * as io from '../src/index.ts';
import { failure } from './errors.ts';

test('a READ changes only what the group names, in the types that the variables have', () => {
  const job = createJob({ input: " $IN N=2.9, DT=3 TAG='x', Q(2)=2*7,,9 ON=T Z=(1,2)\n BIG=1E2000 A(0,2)=1,2,3 $END" });
  const big = { type: 'real', words: new BigUint64Array(1) };
  const variables = {
    n: 0n,
    dt: 0,
    tag: '',
    q: new Int32Array(5),
    on: [false, false],
    z: { re: 0, im: 0 },
    big,
    a: new Float64Array(6),
    kept: 5,
  };
  expect(io.readNamelist(job, 5, 'in', variables, { shapes: { a: [[0, 1], 3] } })).toEqual({
    ...{ n: 2n, dt: 3, tag: 'x', q: Int32Array.of(0, 7, 7, 0, 9), on: [true, false], z: { re: 1, im: 2 }, kept: 5 },
    ...{ big: { type: 'real', words: BigUint64Array.of(parseCray('1e2000')) }, a: Float64Array.of(0, 0, 1, 2, 3, 0) },
  });
});

test('sections fill in order, and the standard dialect reads column 1', () => {
  const job = createJob({ input: '&in a(2,:)=1,2,3 a(1,3:1:-2)=8,9 /' });
  const { a } = io.readNamelist(job, 5, 'IN', { a: new Int32Array(6) }, { shapes: { a: [2, 3] }, dialect: 'standard' });
  expect([...a]).toEqual([9, 1, 0, 2, 8, 3]);
});

test.each([
  [' $G X=1 $', 'IO032 READ $IN: record 1, column 5: "X" is not in the group G'],
  [' $G Q(4)=1 $', 'IO029 READ $IN: record 1, column 5: subscript 1 of Q runs from 1 to 3, so cannot be 4'],
  [' $G Q(1,1)=1 $', 'IO030'],
  [' $G Q(2)=1,2,3 $', 'IO038'],
  [' $G Q=99999999999*1 $', 'IO038'],
  [" $G Q='a' $", 'IO028'],
  [' $G S=1 $', 'IO028'],
  [' $G Q=1', 'IO033'],
  [
    '$G Q=1 $',
    'END_OF_FILE READ $IN: the input ends after record 1, but the group G has not been found; record 1 opens one in column 1',
  ],
])('%j is refused', (input, message) => {
  expect(failure(() => io.readNamelist(createJob({ input }), 5, 'G', { q: [0, 0, 0], s: '' }))).toContain(message);
});

test('RNLSKIP chooses what happens to another group', () => {
  const outcome = (mode) => {
    const job = createJob({ input: " $OTHER S='$G N=1 $' H=2H$$ A(1:2)=? $END\n $G N=2 $" });
    if (mode !== undefined) io.rnlskip(job, mode);
    const { iostat, values } = io.readNamelist(job, 5, 'G', { n: 0 }, { iostat: true });
    return [iostat, values?.n, job.log.texts().length];
  };
  expect([undefined, 0, -1].map(outcome)).toEqual([
    [0, 2, 1],
    [0, 2, 0],
    [39, undefined, 0],
  ]);
});

test('RNLTYPE forbids conversion', () => {
  const job = createJob({ input: ' $G N=1. $\n $G X=1 $\n $G N=1 X=1. $' });
  io.rnltype(job, 0);
  expect([1, 2, 3].map(() => io.readNamelist(job, 5, 'G', { n: 0n, x: 0 }, { iostat: true }).iostat)).toEqual([
    26, 26, 0,
  ]);
});

test('input is echoed from a flag in column 1, or all of it to a unit', () => {
  const job = createJob({ input: ' $G N=1\nE N=2 $\nE$G N=3 $\n*$G N=4 $\n $G N=5 $\n $G N=6 $' });
  const read = () => io.readNamelist(job, 5, 'G', { n: 0 });
  read();
  io.rnlflag(job, 'E', 0);
  io.rnlflag(job, '*', 1);
  read();
  read();
  io.rnlecho(job, 9);
  read();
  io.rnlecho(job, -1);
  read();
  expect([job.lines(), job.lines(9)]).toEqual([[' E N=2 $', ' *$G N=4 $'], ['  $G N=5 $']]);
});

test('the input characters can be changed, until the step ends', () => {
  const job = createJob({ input: ' #G Q:1;2 % Q:3\n #\n #G Q:4 #' });
  const read = () => io.readNamelist(job, 5, 'G', { q: [0, 0] }, { end: true });
  job.runStep(() => {
    io.rnldelm(job, packCharacters('#')[0], 1);
    io.rnlcomm(job, 0x3bn, 0);
    io.rnlcomm(job, ':', 0);
    io.rnlcomm(job, '%', 1);
    io.rnlsep(job, ';', 1);
    io.rnlrep(job, ':', 1);
    io.writeNamelist(job, 6, 'G', read());
  });
  expect([job.lines(), read()]).toEqual([[' &G  Q = 1,  2,  &END'], undefined]);
  expect(failure(() => io.rnlsep(job, 'ab', 1))).toMatch(/^BAD_ARGUMENT /);
});

test('the output can be changed', () => {
  const job = createJob();
  const write = () => io.writeNamelist(job, 6, 'G', { a: 1, q: Float64Array.of(1, 2, 2, 3) }, { iostat: true });
  io.wnllong(job, 20);
  write();
  io.wnllong(job, -1);
  io.wnldelm(job, '$');
  io.wnlsep(job, ';');
  io.wnlrep(job, ':');
  io.wnlflag(job, '0');
  io.wnlline(job, 1);
  write();
  expect(job.lines()).toEqual([
    ' &G  A = 1,  Q = 1.,',
    '  2*2.,  3.,  &END',
    '0$G',
    '  A : 1;',
    '  Q : 1.;  2*2.;  3.;',
    '  $END',
  ]);
  io.wnllong(job, 1);
  expect(io.writeNamelist(job, 6, 'G', { a: 123456789 }, { iostat: true })).toBe(43);
});
