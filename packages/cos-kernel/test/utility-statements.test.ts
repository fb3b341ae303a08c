import { memoryFrontEnd, readRecords } from '@coslib/syslib';
import { describe, expect, test } from 'vitest';
import { run } from './decks.ts';
import { fortran } from './fortran/run.ts';

const files = (...texts) => texts.map((text) => `/EOF\n${text.replace(/\n$/, '')}\n`).join('');

/** What a deck prints. It must not abort. */
async function printed(statements, ...data) {
  const { output, errors } = await run(`${statements}\n${files(...data)}`);
  expect(errors).toEqual([]);
  return output;
}
const squeezed = (lines) => lines.map((line) => line.trim().replace(/ +/g, ' '));
const lengthsOf = (bytes) => [...readRecords(bytes)].map((record) => record.bytes.length);

test('NOTE writes a line, and S shifts those that are copied', async () => {
  const deck =
    "NOTE,TEXT='Hi, there.'.\nNOTE,DN=A,TEXT=X.\nREWIND,DN=A.\nCOPYD,I=A,S=3.\nCOPYR,S.\nCOPYF,S=2.\nCOPYD,S=0.";
  expect(await printed(deck, 'a    b\nc', 'd')).toEqual(['Hi, there.', '   X', ' a    b', '  c', 'd']);
});

test('BLOCK, UNBLOCK, SKIPU, COPYU and WRITEDS', async () => {
  const raw = Uint8Array.from({ length: 3 * 4096 }, (_, i) => 1 + (i % 251));
  const frontEnd = memoryFrontEnd({ RAW: raw });
  const { errors } = await run(
    `FETCH,DN=RAW,DF=TR.\nSKIPU,DN=RAW.\nCOPYU,I=RAW,O=PART,NS.\nDISPOSE,DN=PART.
    BLOCK,I=RAW,O=B,BLKSIZE=1000.\nDISPOSE,DN=B,DF=BB,NRLS.\nUNBLOCK,DN=B.\nDISPOSE,DN=B,SDN=BACK.
    WRITEDS,DN=W,NR=3,RL=600.\nDISPOSE,DN=W,DF=BB.`,
    { frontEnd },
  );
  expect(errors).toEqual([]);
  expect(frontEnd.files.get('PART')).toEqual(raw.subarray(4096));
  expect(frontEnd.files.get('BACK')).toEqual(raw);
  expect([lengthsOf(frontEnd.files.get('B')), lengthsOf(frontEnd.files.get('W'))]).toEqual([
    [8000, 4288],
    [4800, 4800, 4800],
  ]);
});

test('DSDUMP and ITEMIZE show the records', async () => {
  const deck = 'DSDUMP,I=$IN,IR=2,NF=1,IW=2,DB=X.\nITEMIZE,DN=$IN.';
  expect(squeezed(await printed(deck, 'A\nABCDEFGHIJ', 'B'))).toEqual([
    'DSDUMP OF $IN',
    'FILE 1, RECORD 2',
    expect.stringMatching(/^1 494A000000000000 IJ/),
    'END OF RECORD: 2 WORDS, 48 UNUSED BITS',
    'END OF FILE 1',
    'ITEMIZE OF $IN: 1 BLOCKS',
    'FILE RECORD WORDS FIRST WORD',
    expect.stringMatching(/^1 1 1 0404000000000000000000 A/),
    '1 2 2 0405022064210521443510 ABCDEFGH',
    '1 END OF FILE: 2 RECORDS, 3 WORDS',
    expect.stringMatching(/^2 1 1 /),
    '2 END OF FILE: 1 RECORDS, 1 WORDS',
  ]);
});

describe('COMPARE', () => {
  const compare = (keywords) => `COPYF,O=A.\nCOPYF,O=B.\nCOMPARE,A=A,B=B${keywords}.`;

  test('finds its step again after an added line, and ignores trailing blanks', async () => {
    expect(squeezed(await printed(compare(''), 'one\ntwo   \nthree\nfour', 'one\nextra\ntwo\nthree\n4'))).toEqual([
      'DIFFERENCE 1',
      'B FILE 1 RECORD 2: extra',
      'DIFFERENCE 2',
      'A FILE 1 RECORD 4: four',
      'B FILE 1 RECORD 5: 4',
      'A AND B HAVE 2 DIFFERENCES',
    ]);
  });

  test('keeps to its columns, shows words, and aborts if asked', async () => {
    expect(await printed(compare(',CW=3,ABORT'), 'abcX', 'abcY')).toEqual([' A AND B ARE THE SAME']);
    const { codes, output } = await run(`${compare(',DF=B,ABORT')}\n${files('12345678A', '12345678B')}`);
    expect(codes).toEqual(['DATASETS_DIFFER']);
    expect(output).toContain('   WORD 2: 0404000000000000000000  0410000000000000000000');
  });
});

describe('libraries and loaders', () => {
  const say = (name, text) => `SUBROUTINE ${name}; PRINT *, '${text}'; END`;
  const main = fortran('PROGRAM MAIN; CALL ONE; CALL TWO; END');

  test('BUILD replaces and omits modules, and ITEMIZE lists them', async () => {
    const deck = `CFT,L=0.\nBUILD,I=0,NBL=LIB,L=0.\nCFT,L=0.\nBUILD,OBL=LIB,NBL=LIB,L=0,REPLACE.\nITEMIZE,DN=LIB,E.\nCFT,L=0.\nLDR,LIB=LIB:$SCILIB.`;
    const first = fortran([say('ONE', 'old one'), say('TWO', 'old two'), say('SPARE', 'x')].join(';'));
    const output = squeezed(await printed(deck, first, fortran(say('TWO', 'new two')), 'OMIT SP-', main));
    expect(output.filter((line) => /^ENTRIES|old|new/.test(line))).toEqual([
      'ENTRIES ONE',
      'ENTRIES TWO',
      'old one',
      'new two',
    ]);
  });

  test("the directory gives each module's length and place, as Cray's does", async () => {
    const frontEnd = memoryFrontEnd();
    const source = fortran(`${say('ONE', 1)};${say('TWO', 2)}`);
    await run(`CFT,L=0.\nBUILD,I=0.\nDISPOSE,DN=$NBL,DF=BB.\n${files(source)}`, { frontEnd });
    const [one, two, directory] = [...readRecords(frontEnd.files.get('$NBL'))].map(({ bytes }) => Buffer.from(bytes));
    const location = directory.readBigUInt64BE(directory.indexOf('TWO') + 8);
    expect([location >> 33n, location % 2n ** 33n].map(Number)).toEqual([two.length / 8, one.length / 8 + 1]);
  });

  test('SEGLDR obeys its directives, and names the line of a bad one', async () => {
    const deck = "CFT,L=0,B=L.\nCFT,L=0.\nSEGLDR,I,CMD='ABS=PROG'.\nPROG.";
    const directives = '* comment\nLIB=L; EQUIV=ONE(TWO)\nTREE\n ROOT(A,B)\nENDTREE\nHEAP=5000+100';
    expect(squeezed(await printed(deck, fortran(say('ONE', 'one')), main, directives))).toEqual(['one', 'one']);
    const { errors } = await run(`SEGLDR,I.\n${files('MAP=FULL\nBIM=A')}`);
    expect(errors[0].message).toMatch(/line 2 of \$IN: unknown directive BIM/);
  });

  test('USA refuses an unresolved external, E hides the warning, and NOLIB leaves a library out', async () => {
    const outcome = (keywords) =>
      run(
        `CFT,L=0,B=L.\nLIBRARY,DN=L.\nCFT,L=0.\nLDR,NX,${keywords}.\n${files(fortran(`${say('ONE', 1)};${say('TWO', 2)}`), main)}`,
      );
    expect((await outcome('USA')).codes).toEqual([]);
    expect((await outcome('USA,NOLIB=L')).codes).toEqual(['UNRESOLVED_EXTERNAL']);
    expect((await outcome('NOLIB')).texts.join()).toMatch(/unresolved external ONE/);
    expect((await outcome('NOLIB,E=5')).texts.join()).not.toMatch(/unresolved/);
  });

  test('NA loads what was compiled with errors', async () => {
    const source = fortran("PRINT *, 'ran'; END; SUBROUTINE BAD; X = (; END");
    expect((await run(`CFT,L=0.\nLDR.\n${files(source)}`)).codes).toEqual(['LINK_FAILED']);
    expect(squeezed(await printed('CFT,L=0.\nLDR,NA.', source))).toContain('ran');
  });

  test('SET fills what a program has not set, and nothing else', async () => {
    const source = fortran(`CHARACTER*3 C(3); COMMON /A/ X, K(3); DIMENSION Z(40); DATA Z /40*0./, C /'a', 2*'b'/
      PRINT '(O23, F4.1, 3A)', K(2), Z(20), C; PRINT *, X * X; END`);
    const { output, codes } = await run(`CFT,L=0.\nLDR,SET=INDEF.\n${files(source)}`);
    expect([squeezed(output), codes]).toEqual([['0605054000000000000000 0.0a b b'], ['AB053']]);
  });
});

test('DUMPJOB and DUMP show the memory and registers of a program that aborted', async () => {
  const source = fortran('COMMON /A/ K; K = 8HEVIDENCE + 1; CALL ABORT; END');
  const { output, codes } = await run(
    `CFT,L=0,ON=F.\nLDR.\nEXIT.\nDUMPJOB.\nDUMP,LW,V,CENTER.\nFLODUMP,L=F.\nREWIND,DN=F.\nCOPYD,I=F.\n${files(source)}`,
  );
  expect(codes).toHaveLength(1);
  expect(output.join('\n')).toMatch(/V7 REGISTERS.*EVIDENCF/s);
  expect(output.filter((line) => line === ' FLOW TRACE SUMMARY')).toHaveLength(2);
  expect(await printed('DUMPJOB.\nDUMP.')).toEqual([]);
});

describe('SORT', () => {
  const cards = 'pear    10\nApple    9\nfig     10\napple    9';

  test('takes the next file of $IN, on several keys', async () => {
    expect(squeezed(await printed('SORT,KEY=N/8/3/D:C/1/5/FOLD.\nSORT,UNIQUE.', cards, 'b\na\nb'))).toEqual([
      'fig 10',
      'pear 10',
      'Apple 9',
      'apple 9',
      'a',
      'b',
    ]);
  });

  test('says what is wrong with a key', async () => {
    const message = async (key) => (await run(`SORT,KEY=${key}.\n${files(cards)}`)).errors[0].message;
    expect(await message('X/1')).toMatch(/X\/1 is no key/);
    expect(await message('I/8/3')).toMatch(/use NUMBER/);
    expect(await message('I/1')).toMatch(/it is text/);
  });

  test('a program sorts its own records', async () => {
    const source = fortran(`DO 1 I = 1, 5; 1 WRITE (7) MOD(I, 2), -1.5 * I
      CALL SAMSORT; CALL SAMFILE('INPUT', 7); CALL SAMFILE(6HOUTPUT, 8)
      CALL SAMSEQ('MINE', 'ZYX', 3); CALL SAMEQU('MINE', 'ZY', 2); CALL SAMOPT('RETAIN')
      CALL SAMSIZE(1000); CALL SAMTUNE('ORDER', 2)
      CALL SAMKEY('INTEGER', 'DESCEND', 1); CALL SAMKEY('REAL', 'ASCEND', 2, 1); CALL SAMGO(N)
      DO 2 I = 1, N; READ (8) K, X; 2 PRINT '(F5.1)', X
      CALL SAMMERGE; CALL SAMFILE('I', 8); CALL SAMFILE('O', 9); CALL SAMKEY('I', 'D', 1); CALL SAMGO; END`);
    expect(squeezed(await printed('CFT,L=0.\nLDR.', source))).toEqual(['-7.5', '-4.5', '-1.5', '-6.0', '-3.0']);
  });
});

test('of many procedures, some replaced, the stored library gives the last of each', async () => {
  const define = (i, value) => `PROC.\nP${i}.\nPRINT(${value})\nENDPROC.\n`;
  const definitions = Array.from({ length: 60 }, (_, i) => define(i % 50, i)).join('');
  const { values } = await run(`${definitions}P9.\nCOPYD,I=$PROC,O=L.\nLIBRARY,DN=L.\nP0.\nP9.\nP49.`);
  expect(values).toEqual([59, 50, 59, 49]);
});
