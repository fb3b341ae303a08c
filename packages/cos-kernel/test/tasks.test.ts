import { expect, test } from 'vitest';
import { runJob } from '../src/index.ts';
import { cal, INTEGERS, main, print, run } from './programs.ts';

/** The task keeps its return address and its list in B registers, as a static save area would be shared. */
const task = (name, code) => `${name}: A1 B00 | B10 A1 | B11 A6 | ${code} | J B10`;
const argument = (n) => `A1 B11 | A1 ${n},A1`;
const start = (i, name, ...args) => `CALL TSKSTART,(T+${3 * i},${[name, ...args]})`;
const waitFor = (...tasks) => tasks.map((i) => `CALL TSKWAIT,(T+${3 * i})`).join(' | ');
const CONTROL = 'T: CON 3,0,10,3,0,20,3,0,30 | GATE: CON 0 | X: BSSZ 4';
const show = print('(4I8)', [INTEGERS, 'X', 4]);
const add = (to, from) => `S1 ${to} | S2 ${from} | S1 S1+S2 | ${to} S1`;

test('tasks get their own arguments and values, and a lock keeps a sum right across turns', () => {
  const dawdle = 'A2 400000 | IDLE: A2 A2-1 | A0 A2 | JAN IDLE';
  const worker = task(
    'WORK',
    `${argument(1)} | CALL TSKVALUE,(A1) | CALL LOCKON,(GATE) | S3 X, | ${dawdle} | ${argument(1)} | S2 ,A1 | S3 S3+S2 | X, S3 | CALL LOCKOFF,(GATE)`,
  );
  const starts = [0, 1, 2].map((i) => start(i, 'WORK', `X+${i + 1}`)).join(' | ');
  const { output, errors } = run(
    main(
      `CALL LOCKASGN,(GATE) | ${starts} | ${waitFor(2, 1, 0)} | CALL LOCKREL,(GATE) | ${show}`,
      `${worker} | ${CONTROL}`,
    ),
  );
  expect([errors, output]).toEqual([[], ['      60      10      20      30']]);
});

test('an event holds tasks until it is posted, and polling lets others run', () => {
  const worker = task('WORK', `CALL EVWAIT,(GATE) | ${add('X+1,', 'X,')}`);
  const poll = 'POLL: CALL TSKTEST,(T+3) | S0 S1 | JSM POLL';
  const code = `CALL EVASGN,(GATE) | ${start(0, 'WORK')} | ${start(1, 'WORK')} | CALL EVTEST,(GATE) | X+2, S1 | S1 7 | X, S1 | CALL EVPOST,(GATE) | ${poll} | CALL EVTEST,(GATE) | X+3, S1`;
  expect(run(main(`${code} | ${show}`, `${worker} | ${CONTROL}`)).output).toEqual(['       7      14       0      -1']);
});

test('no task passes a barrier before all have reached it', () => {
  const worker = task('WORK', `${add('X,', '1')} | CALL BARSYNC,(GATE) | ${add('X+1,', 'X,')}`);
  const code = `CALL BARASGN,(GATE,=3) | ${[0, 1, 2].map((i) => start(i, 'WORK')).join(' | ')} | ${waitFor(0, 1, 2)}`;
  expect(run(main(`${code} | ${show}`, `${worker} | ${CONTROL}`)).output).toEqual(['       3       9       0       0']);
});

test('a task that spins on a word or waits on a semaphore gives way', () => {
  const code = `SM02 1,TS | ${start(0, 'WORK')} | SPIN: S0 X, | JSZ SPIN | SM02 0 | ${waitFor(0)}`;
  const worker = task('WORK', 'S1 1 | X, S1 | SM02 1,TS | X+1, S1 | CALLV $DELTSK% | X+2, S1');
  expect(run(main(`${code} | ${show}`, `${worker} | ${CONTROL}`)).output).toEqual(['       1       1       0       0']);
});

test.each([
  [
    `CALL EVASGN,(GATE) | ${start(0, 'WORK')} | ${waitFor(0)}`,
    'UT024',
    'task 1 with value 0 waits for task 2; 0 waiting for it\ntask 2 with value 10 waits for event 1',
  ],
  [
    `${start(0, 'WORK')} | ${waitFor(0)}`,
    'UT017',
    'EVWAIT: no event has the identifier 0; assign one first\nin task 2',
  ],
  ["CALL TSKTUNE,(='MAXCPU',=2,='HOLDTIME',=9,='SPEED',=1)", 'UT025', 'SPEED'],
  ['CALL LOCKASGN,(GATE) | CALL LOCKON,(GATE) | CALL LOCKREL,(GATE)', 'UT016', 'lock 1 is still on'],
  [`AGAIN: ${start(0, 'WORK')} | J AGAIN`, 'AB199', 'at most 256 tasks'],
])('%s aborts', (code, errorCode, message) => {
  const result = run(main(code, `${task('WORK', 'CALL EVWAIT,(GATE)')} | ${CONTROL}`));
  expect(result.code).toBe(errorCode);
  expect(result.message).toContain(message);
});

test.each(['LDR.', 'LDR,AB=PROG,NX.\nPROG.'])('each task has its own TASK COMMON, at its longest: %s', async (load) => {
  const own = 'S1 BLOCK | S2 1 | CALLV $TSKCOM | A1 S1';
  const count = `${own} | S1 ,A1 | S2 1 | S1 S1+S2 | ,A1 S1`;
  const worker = task('WORK', `${count} | ${count} | ${add('X+1,', ',A1')} | S1 A1 | CALLV HPLEN% | X+2, S1`);
  const rounds = `${start(0, 'WORK')} | ${start(1, 'WORK')} | ${waitFor(0, 1)} | ${start(2, 'WORK')} | ${waitFor(2)}`;
  const code = `${count} | ${rounds} | S1 BLOCK, | X, S1 | S1 4 | CALLV HPSTAT% | X+3, S1 | ${show}`;
  const source = [
    main(code, `${worker} | ${CONTROL} | MINE: SECTION COMMON | BLOCK: BSS 1`),
    cal('IDENT OTHER | MINE: SECTION COMMON | BSS 50 | END'),
  ];
  const { output, errors } = await runJob(`JOB,JN=T.\nCAL,L=0.\n${load}\n/EOF\n${source.join('\n')}`);
  expect([errors, output]).toEqual([[], ['       1       6      50       0']]);
});

test('the stack entries change only S1 and S2', () => {
  const fill = 'A1 11 | A7 17 | S3 23 | S7 27 | B66 A1 | T00 S3 | VL A7';
  const calls = 'S1 8 | S2 8 | CALLV $STKCR | S6 S1 | S1 99 | CALLV $STKOFEN | CALLV $STKUFEX | S1 S6 | CALLV $STKDE';
  const look = 'A2 B66 | A1 A1+A2 | X, A1 | X+1, A7 | S4 T00 | S3 S3+S4 | X+2, S3 | X+3, S7';
  expect(run(main(`${fill} | ${calls} | ${look} | ${show}`, CONTROL)).output).toEqual([
    '      22      17      46      27',
  ]);
});
