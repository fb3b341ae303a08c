// The libraries that keep state in the job, called from programs.
import { memoryCatalog } from '@coslib/syslib';
import { expect, test } from 'vitest';
import { INTEGERS, main, print, run, WORDS } from './programs.ts';

function printed(code, data, options) {
  const { errors, output } = run(main(code, data), options);
  expect(errors).toEqual([]);
  return output;
}

test('one program saves a dataset under a long name, and another accesses it', () => {
  const catalog = memoryCatalog();
  const name = "='PDN',='FIFTEENLETTERSX'Z";
  printed(`CALL WRITE,(='A'L,=1985,=1) | CALL SAVE,(S,='DN',='A',${name})`, 'S: BSS 1', { catalog });
  const read = `CALL ACCESS,(S,='DN',='B',${name}) | CALL READ,(='B'L,X,N,S+1) | CALL ACCESS,(S+2,='DN',='C',='PDN',='FIFTEENL'Z,='NA')`;
  const [line] = printed(`${read} | ${print('(5I5)', [INTEGERS, 'X', 5])}`, 'X: BSS 1 | N: CON 9 | S: CON 7,7,0', {
    catalog,
  });
  const [word, count, accessed, , missed] = line.trim().split(/ +/).map(Number);
  expect([word, count, accessed, missed === 0]).toEqual([1985, 1, 0, false]);
});

test('GETPARAM reads the control statement', () => {
  const table = "TABLE: CON 'I'L,'$IN'L,-1,1,1,'N'L,'5'L,-1,2,2 | VALUES: BSS 2";
  const [line] = printed(`CALL GETPARAM,(TABLE,=2,VALUES) | ${print('(A4,A1)', [WORDS, 'VALUES', 2])}`, table, {
    parameters: 'I=DATA',
  });
  expect(line).toBe('DATA5');
});

test('managed tables live in the memory of the program, behind /TM/', () => {
  const fill = 'A1 0 | NEXT: B10 A1 | N, A1 | CALL TMADW,(=2,N) | A1 B10 | A1 A1+1 | A2 40000 | A0 A1-A2 | JAN NEXT';
  const look = 'A1 BTAB+1, | S1 39999,A1 | N, S1 | CALL TMSRC,(=2,=1234) | N+1, S1';
  const data = 'N: BSS 2 | TM: SECTION COMMON | BTAB: BSS 64 | LTAB: BSS 64';
  expect(
    printed(`CALL TMINIT | ${fill} | ${look} | ${print('(3I6)', [INTEGERS, 'N', 2], [INTEGERS, 'LTAB+1'])}`, data),
  ).toEqual([' 39999  1234 40000']);
});

test("random records keep their index in the program's array, and a missing one sets IERR", () => {
  const open = 'CALL OPENMS,(=3,INDEX,=8,=0)';
  const write = `${open} | CALL WRITMS,(=3,=11,=1,=5,=0,=0) | CALL WRITMS,(=3,=22,=1,=2,=0,=0) | CALL CLOSMS,(=3)`;
  const read = `${open} | CALL READMS,(=3,X,=1,=2) | CALL READMS,(=3,X+1,=1,=5) | CALL READMS,(=3,X,=1,=4,E) | S0 E, | JSZ OUT`;
  expect(
    printed(
      `${write} | ${read} | ${print('(2I3)', [INTEGERS, 'X', 2])} | OUT: PASS`,
      'INDEX: BSSZ 8 | X: BSS 2 | E: CON 1',
    ),
  ).toEqual([' 22 11']);
});

test('word-addressable I/O, and the counts of COPYD', () => {
  const words = 'CALL PUTWA,(=4,=77,=1000,=1) | CALL GETWA,(=4,X,=1000,=1)';
  const copy = "CALL COPYD,(=5,='COPY'L,X+1)";
  expect(
    printed(`${words} | ${copy} | ${print('(3I3)', [INTEGERS, 'X', 3])}`, 'X: BSS 3', { input: 'A\nB\nC' }),
  ).toEqual([' 77  3  1']);
});
