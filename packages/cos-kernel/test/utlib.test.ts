import { describe, expect, test } from 'vitest';
import { cal, INTEGERS, main, print, run, WORDS } from './programs.ts';

const printed = ({ job, message }) => {
  expect(message).toBeUndefined();
  return job.printed.map((line) => line.trim().replace(/ +/g, ' '));
};
const routine = (name, code, data = '') =>
  cal(`IDENT ${name} | ENTRY ${name} | ${name}: ENTER | ${code} | EXIT | ${data} | END`);

describe("utlib works on a program's own memory", () => {
  test('the heap grows, keeps what the program stores, and shrinks', () => {
    const code = `CALL HPALLOC,(BLOCK,=2,STATUS,=1) | A1 BLOCK, | S1 1985 | 1,A1 S1 | CALL HPALLOC,(OTHER,=1,STATUS,=1)
      CALL HPCLMOVE,(BLOCK,=200000,STATUS,=1) | A1 BLOCK, | S1 1,A1 | KEPT, S1 | 199999,A1 S1
      S1 BLOCK, | CALLV DEALLC% | CALL HPSHRINK | CALL IHPSTAT,(=1) | LENGTH, S1
      ${print('(3I8)', [INTEGERS, 'STATUS', 3])}`;
    const result = run(main(code, 'BLOCK: BSS 1 | OTHER: BSS 1 | STATUS: BSS 1 | KEPT: BSS 1 | LENGTH: BSS 1'));
    expect(printed(result)).toEqual(['1 1985 6']);
  });

  test('an overrun by the program is found, with a traceback', () => {
    const code = 'CALL HPALLOC,(BLOCK,=2,STATUS,=1) | A1 BLOCK, | 2,A1 S0 | CALL HPDEALLC,(BLOCK,STATUS,=1)';
    const result = run(main(code, 'BLOCK: BSS 1 | STATUS: BSS 1'));
    expect([result.code, result.message.split('\n')[1]]).toEqual([
      'UT023',
      expect.stringMatching(/^HPDEALLC was called by MAIN/),
    ]);
  });

  test('the heap and the managed tables can both grow', () => {
    const grow = 'CALL HPALLOC,(BLOCK,=9000,STATUS,=1)';
    const { job, message } = run(
      main(
        `${grow} | CALL TMINIT | ${grow} | CALL HPCHECK,(STATUS) | ${print('(I3)', [INTEGERS, 'STATUS'])}`,
        'BLOCK: BSS 1 | STATUS: BSS 1',
      ),
    );
    expect(printed({ job, message })).toEqual(['0']);
  });

  test('a stack segment is memory that the program can use', () => {
    const code = `S1 10 | S2 20 | CALLV $STKCR | S1 5000 | CALLV $STKOFEN | A2 S2 | -1,A2 S2 | S3 S2-S1 | SIZE, S3
      CALLV $STKUFEX | CALL STKSTAT,(COUNTS) | ${print('(8I6)', [INTEGERS, 'SIZE', 8])}`;
    expect(printed(run(main(code, 'SIZE: BSS 1 | COUNTS: BSS 20')))).toEqual(['5000 10 5010 1 1 1 1 1']);
  });

  test('MVC fills, USSCTI converts in place, and PDUMP shows the words', () => {
    const code = `CALL MVC,(LINE,=1,LINE,=2,=11) | CALL USSCTI,(X,X,=1,=2,IER) | ${print('(2A8,Z17)', [WORDS, 'LINE', 3])}
      CALL PDUMP,(LINE,LINE,=0,IER,IER,=2)`;
    const lines = printed(run(main(code, "LINE: DATA '*' | DATA 'ABCDEFGH' | X: CON 1.0 | CON -118.625 | IER: CON 7")));
    expect(lines[0]).toMatch(/\*{11}EFGH 41100000C276A000$/);
    expect([lines[2].slice(9), lines[4].slice(9)]).toEqual(['0250521242505212425052 ********', '0']);
    expect(run(main(`CALL PDUMP,(${Array(25).fill('X')})`, 'X: CON 0')).code).toBe('UT007');
  });

  test('flow trace and SYMDEBUG see its routines and their arguments', () => {
    const source = [
      main(
        'CALL SETPLIMQ,(=2) | CALL ARGPLIMQ,(=2) | CALL FLOWENTR | CALL WORK,(=42,=2.5) | CALL WORK,(=7,=1.0) | CALL FLOWEXIT',
      ),
      routine('WORK', 'CALL FLOWENTR | CALL SYMDEBUG | CALL FLOWEXIT'),
    ].join('\n');
    const text = printed(run(source)).join('\n');
    expect(text).toMatch(
      /enter MAIN\n.* enter WORK\nargument 1 at \d+: 0+52 42\nargument 2 at .* 2\.5\nWORK was called by MAIN at/,
    );
    expect(text).toMatch(/argument 1 at \d+: 0+7 7\n.* 1\.0\nMAIN is the main program/);
    expect(text).toMatch(/\nWORK [\d.]+ [\d.]+ 2 [\d.]+ MAIN \(2\)\nTOTAL .* 3\nCALL TREE\nMAIN\nWORK$/);
  });

  test('the CPU obeys CLEARFI and SETFI', () => {
    const overflow = 'S1 0 | S1 /HS1';
    expect(run(main(`CALL CLEARFI | ${overflow}`)).code).toBeUndefined();
    expect(run(main(`CALL CLEARFI | CALL SETFI | ${overflow}`)).code).toBe('AB053');
  });

  test('ABORT and the error routines log one traceback', () => {
    const { texts } = run(main('S1 20 | CALLV IOERP%'));
    expect(texts.filter((text) => /IO020|called by/.test(text))).toEqual([
      'IO020 - the record is too long, in MAIN',
      expect.stringContaining('IOERP% was called by MAIN'),
    ]);
    expect(run(main("CALL ABORT,(='NO MORE DATA'Z)")).message).toMatch(/^ABORT called by MAIN: NO MORE DATA\n/);
  });
});
