import { readFileSync } from 'node:fs';
import { encodeDataset, fixedClock, readRecords } from '@coslib/syslib';
import { describe, expect, test } from 'vitest';
import { runJob } from '../src/index.ts';
import { INTEGERS, main, print, run, WORDS } from './programs.ts';

const job = (statements, files, programs) =>
  runJob(`JOB,JN=T.\n${statements.split(' | ').join('\n')}\n/EOF\n${files.join('\n/EOF\n')}`, { programs });

describe('the macros', () => {
  test('log, give the date and end the step', () => {
    const code = `DATE X | MESSAGE X,US | A3 X | B05 A3 | T01 S0 | message B05,u,2,OR | R SAY | ENDP | ABORT
      SAY: SUBR | R INNER | SAY: RETURN | INNER: SUBR | MESSAGE 'IT''S 8 C' | INNER: RETURN`;
    const { texts, errors } = run(main(code, 'X: BSSZ 2'), { clock: fixedClock('1985-03-01T12:00:00Z') });
    expect([errors, texts.filter((text) => /^(03|IT)/.test(text))]).toEqual([[], ['03/01/85', '03/01/85', "IT'S 8 C"]]);
    expect(run(main('ABORT')).code).toBe('AB025');
  });

  test('copy every record, with its unused bits, and every file, up to the end of data', async () => {
    const stored = encodeDataset([['SHORT', '', 'X'.repeat(24), 'Y'.repeat(5001)], [], ['LAST']]);
    const code = `OPEN FROM,I | OPEN TO,O | NEXT: A1 FROM+1, | READP A1,BUF,3 | A3 A4-A2 | JSZ MARK | JSM WHOLE
      WRITEP TO,BUF,A3 | J NEXT | WHOLE: WRITE TO,BUF,A3,S6 | J NEXT
      MARK: S1 DPCWF,A1 | S1 S1>60 | S2 DPEOF+DPEOD | S0 S1-S2 | JSZ DONE | WRITEF TO | J NEXT | DONE: WRITED TO`;
    let copy;
    const { errors } = await job('GIVE. | CAL,L=0. | LDR. | TAKE.', [main(code, 'BUF: BSS 3')], {
      GIVE: (running) => running.attach('FROM', stored),
      TAKE: (running) => {
        copy = [...readRecords(running.dataset('TO').contents())];
      },
    });
    expect([errors, copy]).toEqual([[], [...readRecords(stored)]]);
  });

  test.each(['READ', 'READC'])('%s tells a full count from the end of a record and of a file', (read) => {
    const write = read.replace('READ', 'WRITE');
    const note = (at) =>
      `${read} D,BUF,2 | S1 1 | JSP *+3 | S1 -1 | JSN *+3 | S1 0 | X+${at}, S1 | A4 A4-A2 | X+${at + 1}, A4`;
    const writing = `${write} D,ABC,3 | ${write} D,ABC,1 | CLOSE D | OPEN OTHER`;
    const code = `${writing} | ${[0, 2, 4].map(note).join(' | ')} | ${print('(6I3)', [INTEGERS, 'X', 6])}`;
    expect(run(main(code, 'ABC: CON 65,66,67 | BUF: BSS 2 | X: BSS 6')).output).toEqual(['  1  2 -1  1  0  0']);
  });

  test("work through a DSP of the program's own, and under BASE O", () => {
    const code = `BASE O | OPEN D | WRITE D@,TEXT,1 | REWIND D | READ D@,X,1 | RELEASE D | ${print('(1X,A8)', [WORDS, 'X'])}`;
    const data = "DSP D,BUFFER,1 | TEXT: DATA 'RETURNED' | X: BSS 1 | BUFFER: BSS D'512";
    expect(run(main(code, data)).output).toEqual([' RETURNED']);
  });

  test('the example of the manual saves its input', async () => {
    const page = readFileSync(new URL('../../../docs/cal.md', import.meta.url), 'utf8');
    const [, program] = /```cal.*\n( +IDENT +KEEP[^`]*)\n```/.exec(page);
    const statements = 'CAL,L=0. | LDR. | RELEASE,DN=COPY. | ACCESS,DN=A,PDN=READINGS. | COPYD,I=A.';
    const { errors, output } = await job(statements, [program, ' 1 2\n 3 4']);
    expect([errors, output]).toEqual([[], [' 1 2', ' 3 4']]);
  });
});

test("the CAL statement takes the user's text, or none", async () => {
  const files = ["N = 7\n MACRO\n SAY\n MESSAGE 'MINE'\nSAY ENDM", main('SAY | S1 N')];
  const { log, errors } = await job('COPYF,O=MINE. | CAL,L=0,S=$SYSTXT:MINE. | LDR.', files);
  expect([errors, log.join()]).toEqual([[], expect.stringMatching(/USER +MINE/)]);
  expect((await job('CAL,L=0,S=0.', [main('ENDP')])).errors[0].message).toContain('ENDP is not an instruction');
  expect((await job('CAL,L=0,IMPLICIT. | LDR.', [main('R ELSEWHR')])).errors[0].code).toBe('UNRESOLVED_EXTERNAL');
});

describe('F$PDM', () => {
  const status = (table, at) => `S1 ${table}, | S1 S1<40 | S1 S1>52 | X+${at}, S1`;

  test('saves, accesses and deletes, and with NA gives the status of a failure', () => {
    const code = `WRITE D,TEXT,1 | SAVE P | ${status('P', 0)} | A1 P+7, | X+1, A1 | RELEASE D
      ACCESS WRONG | X+2, S0 | ACCESS Q | READ E,Y,1 | DELETE Q | RELEASE E | ACCESS Q | ${status('Q', 3)}
      ${print('(4I4,1X,A8)', [INTEGERS, 'X', 4], [WORDS, 'Y'])}`;
    const data = `P: PDD DN=D,PDN=A/LONG/NAME/15C,ID=ME,RD=SECRET,WT=W,MN=KEEP,NOTES='A NOTE',PAM=R:W
      WRONG: PDD DN=E,PDN=A/LONG/NAME/15C,ID=ME,R=GUESS,NA | Q: PDD DN=E,PDN=A/LONG/NAME/15C,ID=ME,R=SECRET,M=KEEP,UQ,NA
      TEXT: DATA 'CONTENTS' | X: BSS 4 | Y: BSS 1`;
    const { output, errors } = run(main(code, data));
    // There is no such dataset: message 9, so 8 x 9 + 1.
    expect([errors, output]).toEqual([[], ['   1   1   1  73 CONTENTS']]);
  });

  test("takes a table laid out as by Cray's library, and aborts without NA", async () => {
    const table = (code) =>
      `P: VWD 40/60,12/0,12/O'${code} | DATA 'D'L,'PERMANENT'L,'ID'L | BSSZ 2 | VWD 40/0,12/30,12/5 | BSSZ 52`;
    const program = (code) => main("WRITE D,P,1 | S0 O'21 | S1 P | EX", table(code));
    const { errors } = await job('CAL,L=0. | LDR. | RELEASE,DN=D. | ACCESS,DN=A,PDN=PERMANENT,ID=ID,ED=5.', [
      program(10),
    ]);
    expect(errors).toEqual([]);
    expect(run(program(20)).code).toBe('PD006');
    expect(run(program(40)).message).toContain('for the operator');
  });
});

test('F$SYM reads and sets the symbols of the control language', async () => {
  const ask = (name, sets) => `S1 ='${name}'L, | T+1, S1 | S0 F$SYM | S1 T | S2 ${sets} | EX`;
  const program = main(`${ask('J1', 0)} | ${ask('G2', 1)}`, 'T: CON 0,0,0 | VWD 36/1,28/V | V: BSS 1');
  const { errors, output } = await job('SET(J1=0-42) | CAL,L=0. | LDR. | IF(G2+42.EQ.0) | COPYF. | ENDIF.', [
    program,
    ' SAME',
  ]);
  expect([errors, output]).toEqual([[], [' SAME']]);
});

test('F$GNS gives the rest of a long statement, then the next one, which does not run', async () => {
  const program = main(`NEXT: MESSAGE JCCCI | S0 F$GNS | S1 JCCCI | EX | JSZ NEXT`);
  const [a, b] = ['A'.repeat(60), 'B'.repeat(60)];
  const { errors, job: ended } = await job(`CAL,L=0. | LDR,AB=P,NX. | P,X=${a},^ | Y=${b}. | NOVERB,1.`, [program]);
  const cards = ended.log.entries.filter(({ source }) => source === 'USER').map(({ text }) => text);
  expect([errors, cards.slice(-3)]).toEqual([[], [`P,X=${a},^`, `Y=${b}.`, 'NOVERB,1.']]);
});

test('a date becomes a timestamp, clock periods, and a date again', () => {
  const steps = ['DTT', 'TMT', 'MTT', 'TDT'].map((name) => `S0 F$${name} | EX`).join(' | ');
  const code = `S1 ='03/01/85', | S2 ='12:34:56', | ${steps} | X, S1 | X+1, S2 | ${print('(2A9)', [WORDS, 'X', 2])}`;
  expect(run(main(code, 'X: BSS 2')).output[0]).toMatch(/^ 03\/01\/85 12:34:5[56]$/);
});

test('F$LFT makes and removes an alias', () => {
  const change = (operation) => `S0 F$LFT | S1 ENTRY | S2 ${operation} | EX`;
  const exists = (at) => `CALL IFDNT,(='FT10'L) | X+${at}, S1`;
  const code = `WRITE D,X,1 | ENTRY+1, A1 | ${change(2)} | ${exists(0)} | ${change(0)} | ${exists(1)} | ${print('(2I3)', [INTEGERS, 'X', 2])}`;
  expect(run(main(code, "ENTRY: CON 'FT10'L,0 | X: BSS 2")).output).toEqual([' -1  0']);
});

test.each([
  ['F$CRASH', 'F$CRASH, is not provided: it is meant for the operator'],
  ['F$DIS', 'use CALL DISPOSE'],
  ['-1', 'is not provided'],
])('%s is refused', (code, message) => {
  expect(run(main(`S0 ${code} | EX`))).toMatchObject({ code: 'AB026', message: expect.stringContaining(message) });
});
