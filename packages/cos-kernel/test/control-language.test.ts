import { memoryCatalog } from '@coslib/syslib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runJob } from '../src/index.ts';
import { run, summarise } from './decks.ts';

describe('blocks', () => {
  test('LOOP, IF and their exits', async () => {
    const { values, codes } = await run(`LOOP.
      SET,G0=G0+1.
      EXITLOOP(G0.GT.4)
      IF (G0.EQ.1)
        PRINT(10)
      ELSEIF(G0.LE.3)
        PRINT(20)
        EXITIF(G0.EQ.2)
        IF,G0.EQ.3.
          PRINT(30)
        ENDIF.
      ELSE.
        LOOP.
          EXITLOOP.
        ENDLOOP.
        PRINT(40)
      ENDIF.
      ENDLOOP.
      PRINT(G0) and a comment`);
    expect([values, codes]).toEqual([[10, 20, 20, 30, 40, 5], []]);
  });

  test.each([
    ['ELSE.', 'CS039'],
    ['IF(1)\nELSE.\nELSE.\nENDIF.\nIF(0)\nELSE.\nELSE.\nENDIF.', 'CS039'],
    ['EXITLOOP.', 'CS039'],
    ['IF(1)', 'CS040'],
    ['LOOP.', 'CS041'],
    ['PROC.\nA.', 'CS040'],
    ['ENDPROC.', 'CS039'],
    ['IF(1).EQ.(2)\nENDIF.', 'CS050'],
    ['IF.\nENDIF.', 'CS050'],
    ['SET(X=1)', 'AB081'],
    ['SET(TRUE=1)', 'AB082'],
    ['SET,G0=(1)', 'CC001'],
    ['REWIND,DN=^', 'GP007'],
    ['REWIND.', 'GP003'],
    ['REWIND,DN=TOOLONGX.', 'CS010'],
    ['DISPOSE,DN=$IN,TEXT=out.txt.', 'CC004'],
    ['DISPOSE,DN=$IN,TEXT=out.txt', 'CC004'],
    ['JOB,JN=AGAIN.', 'CS001'],
    ['REWIND,DN=A.\nACCOUNT,AC=X.', 'CS035'],
    ['SHUTDOWN.', 'AB025'],
    ['CALL,DN=NONE.', 'AB021'],
    ['COPYD,I=NONE.', 'AB021'],
    ['constructor.', 'CS009'],
  ])('%j aborts with %s', async (statements, code) => {
    expect((await run(statements)).codes).toEqual([code]);
  });
});

describe('aborts', () => {
  test('an abort resumes after the next EXIT, and an EXIT reached without one ends the job', async () => {
    const { values, aborted } = await run(
      'SIMABORT,CODE=53.\nPRINT(1)\nIF(0)\nEXIT.\nPRINT(ABTCODE)\nENDIF.\nEXIT.\nPRINT(3)',
    );
    expect([values, aborted]).toEqual([[53], true]);
    expect((await run('EXIT.\nNOSUCH.')).aborted).toBe(false);
  });

  test('a syntax error shows the statement, its line and a caret, but no password', async () => {
    const { texts } = await run('\nACCESS,DN=A,R=SESAME,^\n\tW=BARLEY,ID=B C.');
    expect(texts.slice(3, -2)).toEqual([
      'ACCESS,DN=A,R=,^',
      ' W=,ID=B C.',
      'CC004 - a comma or a period is missing here',
      '      - at line 4 of the deck:',
      '      -  W=,ID=B C.',
      '      -          ^',
      'AB000 - job step ACCESS aborted',
    ]);
  });

  test('passwords are cut wherever they stand', async () => {
    const { log } = await run(`ACCOUNT,AC=SESAME,APW=SESAME,UPW='SESAME'.
      PROC.\nP,M=SESAME.\nACCESS,DN=X,M=&M,R=SESAME,NA.\nENDPROC.\nP,M=SESAME.
      ACESS,DN=X,W=SESAME.\nEXIT.\nSAVE,DN=X,R=SESAMESESAME.\nEXIT.\nSAVE,DN=X,R=SE.SAME,W=SESAME.`);
    expect([log.length > 20, log.filter((line) => /SAME/.test(line))]).toEqual([true, []]);
  });

  test('a bad or missing JOB statement stops the job', async () => {
    for (const first of ['PRINT(1)', 'JOB,JN=MUCHTOOLONG.']) {
      const { codes, values } = summarise(await runJob(`${first}\nEXIT.\nPRINT(2)`));
      expect([codes, values]).toEqual([['CS001'], []]);
    }
    await expect(runJob('\n* nothing\n')).rejects.toThrow(/no control statements/);
    await expect(runJob(new Uint8Array(4096))).rejects.toThrow(/at byte 8/);
  });

  test('an endless loop and a recursive procedure end at their limits', async () => {
    const endless = await run('LOOP.\nSIMABORT.\nEXIT.\nENDLOOP.', { statementLimit: 100 });
    expect([endless.codes.length, endless.errors.at(-1).message]).toEqual([
      50,
      expect.stringMatching(/100 statements/),
    ]);
    const recursive = await run('PROC.\nP.\nSET(G0=G0+1)\nP.\nENDPROC.\nP.\nEXIT.\nPRINT(G0)');
    expect([recursive.codes, recursive.values]).toEqual([['AB068'], [7]]);
    expect((await run(`PROC.\nP,A.\nP,${'&A'.repeat(200)}.\nENDPROC.\nP,X.`)).codes).toEqual(['CC003']);
  });

  test('a long loop stops being echoed, and its abort still shows', async () => {
    const { texts } = await run(`LOOP.\n${'*\n'.repeat(99)}ENDLOOP.`, { statementLimit: 20_000 });
    expect(texts.length).toBeLessThan(10_020);
    expect(texts.slice(10_000).join('\n')).toMatch(/no longer echoed.*\nSTATEMENT_LIMIT/);
  });

  test('T limits processor time, and OLM the output', async () => {
    let seconds = 0;
    const slow = { now: () => 0, cpuSeconds: () => (seconds += 0.01) };
    expect(summarise(await runJob('JOB,JN=A,T=1.\nLOOP.\nENDLOOP.', { clock: slow })).codes).toEqual(['AB023']);
    const long = summarise(await runJob(`JOB,JN=A,OLM=1.\nCOPYF.\n/EOF\n${'LINE\n'.repeat(999)}`));
    expect([long.codes, long.output.length > 250, long.output.length < 260]).toEqual([['DATASET_LIMIT'], true, true]);
  });

  test('any jumble of statements ends, with every abort explained and placed', async () => {
    const words =
      'IF ELSE ENDIF LOOP ENDLOOP EXITLOOP PROC ENDPROC P SET PRINT EXIT RETURN CALL COPYF SAVE &DATA'.split(' ');
    const tails = [
      '.',
      '.',
      '.',
      '(1)',
      '(G0=1)',
      ',DN=A.',
      ',O=A.',
      ',DN=$PROC,CNS.',
      ',A,K=:.',
      ',&A.',
      '^',
      "('",
      '',
    ];
    const line = fc.tuple(fc.constantFrom(...words), fc.constantFrom(...tails)).map((parts) => parts.join(''));
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 12 }), async (lines) => {
        const { errors } = await run(lines.join('\n'), { statementLimit: 60 });
        for (const { message } of errors) expect(message).toMatch(/^(?!.* failed: ).+\nat line \d+ of /);
      }),
      { numRuns: 300 },
    );
  });
});

describe('procedures', () => {
  const SHOW = `PROC.
    SHOW,FIRST,^
      MODE=NO:YES,NOTE=:,LIST=(1,2.).
    COPYD,I=ARGS.
    &DATA,ARGS.
 &FIRST &mode [&NOTE] &LIST &FIRST_X &OTHER
    ENDPROC.\n`;

  test('arguments and defaults are substituted, in the data too', async () => {
    const { output, codes } = await run(`${SHOW}SHOW,a.\nSHOW(B,MODE,NOTE='It''s',LIST=(x.y))\nSHOW,C:D,MODE=,NOTE.`);
    expect([codes, output]).toEqual([
      [],
      [' A NO [] 1,2. AX &OTHER', " B YES ['It''s'] x.y BX &OTHER", ' C:D  [] 1,2. C:DX &OTHER'],
    ]);
  });

  test.each([
    ['SHOW,A,SIZE=1.', 'CS116'],
    ['SHOW,MODE,A.', 'CS118'],
    ['SHOW,A,B.', 'CS119'],
    ['SHOW,A,MODE,MODE.', 'CS120'],
    ['SHOW,A,LIST.', 'CS121'],
    ['SHOW.', 'CS122'],
    ['PROC.\nP,K=1,A.\nENDPROC.', 'CS109'],
    ['PROC.\nP.\nPRINT(&Z)\nENDPROC.\nP.', 'CS125'],
    ['PROC.\nP.\n&DATA,9.\nENDPROC.\nP.', 'CS124'],
  ])('%j aborts with %s', async (statements, code) => {
    expect((await run(SHOW + statements)).codes).toEqual([code]);
  });

  test('J symbols are local and G symbols global; RETURN and an abort go back to the caller', async () => {
    const { values, codes, errors } = await run(`PROC.
      P,HOW.
      PRINT(J1)
      SET(J1=2)
      SET(G1=G1+1)
      IF('&HOW'.EQ.'QUIETLY')
        RETURN.
      ELSEIF('&HOW'.EQ.'COMPLAINING')
        RETURN,ABORT.
      ENDIF.
      NOSUCH.
      ENDPROC.
      SET(J1=1)\nP,QUIETLY.\nP,COMPLAINING.\nPRINT(0)\nEXIT.\nP,BADLY.\nEXIT.\nRETURN.\nPRINT(10*G1+J1)`);
    expect([values, codes]).toEqual([
      [1, 1, 1, 31],
      ['AB025', 'CS009'],
    ]);
    expect(errors[1].message).toMatch(/at line 12 of the deck/);
  });

  test('CALL runs a dataset, and with CNS gives it arguments', async () => {
    const deck =
      'COPYF,O=A.\nCOPYF,O=B.\nCALL,DN=A.\nCALL,DN=B,CNS.\nB,N=7.\nCALL,DN=A.\n/EOF\nPRINT(1)\n/EOF\nB,N=0.\nPRINT(&N)';
    expect(await run(deck)).toMatchObject({ values: [1, 7, 1], codes: [] });
  });

  test('a saved $PROC serves later jobs as a library, by name, and through the system directory', async () => {
    const catalog = memoryCatalog();
    const define = (value) => `PROC.\nLIB.\nPRINT(${value})\nENDPROC.\n`;
    const first = await run(`${define(1)}${define(2)}SAVE,DN=$PROC,PDN=LIB.`, { catalog });
    expect(first.texts).toContainEqual(expect.stringMatching(/^CS026/));
    const decks = ['ACCESS,DN=L,PDN=LIB.\nLIBRARY,DN=*:L.\nLIB.', 'LIB.', 'ACCESS,DN=LIB,ENTER.\nLIB.', 'LIB.'];
    const seen = [];
    for (const deck of decks) seen.push((await run(deck, { catalog })).values);
    expect(seen).toEqual([[2], [], [2], [2]]);
  });
});

test('the other verbs set the state of the job', async () => {
  const { job, codes, values, texts } = await run(`ACCOUNT,AC=A1,US=ANN.
    MODE,FI=DISABLE.\nSWITCH,2=ON,3=ON.\nSWITCH,3=OFF.\nMEMORY,FL=1000,USER.\nOPTION,LPP=40,STAT.\nRERUN,DISABLE.
    NORERUN,DISABLE.\nHOLD,GRN=*TAPE.\nNOHOLD,GRN=*TAPE.\nIOAREA,LOCK.\nROLLJOB.\nPASSWORD,NUPW=X.
    ECHO,OFF=JCL.\nPRINT(SSW2)\nPRINT(SSW3)\nPRINT(FL)\nPRINT(DATE)`);
  expect([codes, values.slice(0, 3), job.defaultModes.floatingPointInterrupt]).toEqual([[], [-1, 0, 1024], false]);
  expect(job).toMatchObject({ user: 'ANN', linesPerPage: 40, rerun: { allowed: false, watched: false } });
  expect(texts).toContain('FT060 -  3473171621662898229 0300631363006113634065 03/01/85');
  expect(texts.filter((text) => text.includes('PRINT'))).toEqual([]);
});

test('a period within an expression does not cut it short', async () => {
  for (const statement of ['PRINT(2.5)', 'PRINT,2.5.', 'PRINT(1.GTE.5)', 'PRINT,1.GTE.5.', 'PRINT(1.EQ 5)']) {
    expect(await run(statement), statement).toMatchObject({ values: [], codes: ['CS050'] });
  }
  const { values, codes } = await run('PRINT,2. 5 (five).\nPRINT(3). Three.\nPRINT,4.FOUR\nPRINT(1.LT.2) 2.5');
  expect([values, codes]).toEqual([[2, 3, 4, -1], []]);
});
