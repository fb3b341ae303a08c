// Programs for the routines of utlib whose effect lies in the running program, its job or its printed output.
import { wordsFromBytes } from '@coslib/word';
import { expect } from 'vitest';

const descriptor = (label, at, count) => `VWD 17/0,17/${8 * count},6/${8 * at},24/${label}`;
const STRINGS = `TO: ${descriptor('X', 1, 6)} | A: ${descriptor('T', 0, 2)} | B: ${descriptor('T', 5, 3)} | T: DATA 'ABCDEFGH' | DOTS: DATA '........'`;
const WORD = "W: CON O'123456701234567 | CON 2.5 | CON -7";
const TRACED = 'ONE: ENTER | CALL FLOWENTR | CALL FLOWEXIT | EXIT';
const traced = (before, after = '') => `${before} | CALL FLOWENTR | CALL ONE | CALL ONE | CALL FLOWEXIT | ${after}`;

const keeps =
  (...values) =>
  ({ kept }) =>
    expect(kept.slice(0, values.length).map((word) => Number(BigInt.asIntN(64, word)))).toEqual(values);
const keepsText =
  (text) =>
  ({ keptText }) =>
    expect(keptText.slice(0, text.length)).toBe(text);
const prints =
  (pattern) =>
  ({ printed }) =>
    expect(printed).toMatch(pattern);
const concatenation = (code, text) => ({ code: `S1 DOTS, | X, S1 | ${code}`, data: STRINGS, check: keepsText(text) });
const traceback = (name) => new RegExp(`${name} was called by SUB .*\\nSUB was called by MAIN `);
const dumps = (code, aborts) => ({ code, data: WORD, aborts, check: prints(/ 0000000123456701234567 /) });

function damagedHeap(check) {
  return {
    code: `CALLV ALLOC%,(=2) | X+2, S1 | ${check('X')} | A1 X+2, | 2,A1 S0 | ${check('X+1')}`,
    check: keeps(0, -6),
  };
}

/** Sets a mode against its first state, and then looks at what the step has and what later steps will have. */
function mode(name, keyword) {
  const [isSet, isForJob] = [name.startsWith('SET'), name.endsWith('S')];
  const key = keyword === 'FI' ? 'floatingPointInterrupt' : 'bidirectionalMemory';
  return {
    code: `CALL ${isSet ? 'CLEAR' : 'SET'}${keyword}S | CALL SENSE${keyword},(X) | CALL ${name} | CALL SENSE${keyword},(X+1)`,
    check: (outcome) => {
      keeps(Number(!isSet), Number(isSet))(outcome);
      expect(outcome.job.defaultModes[key]).toBe(isForJob ? isSet : !isSet);
    },
  };
}

/**
 * By the row that it shows. `code` runs in SUB, which MAIN calls with 11, 12 and 13, and may keep results in the
 * 24 words of X, which start as 9. `aborts` is the code with which the step must end.
 */
export const PROGRAMS = {
  HPCHECK: damagedHeap((status) => `CALL HPCHECK,(${status})`),
  'HCHECK%': damagedHeap((status) => `CALLV HCHECK% | ${status}, S1`),
  'HPMEM%': {
    code: 'CALLV ALLOC%,(=1) | X+2, S1 | CALLV HPMEM%,(=500000) | X, S1 | A1 X+2, | 500000,A1 S1 | CALLV HPMEM%,(=9000000) | X+1, S1',
    check: keeps(0, -2),
  },
  HPDUMP: {
    code: 'CALLV ALLOC%,(=4) | X, S1 | CALLV ALLOC%,(=100) | CALLV DEALLC%,(X) | CALL HPDUMP,(=1)',
    check: ({ kept: [first], printed }) => {
      const at = (offset) => (first + offset).toString(8).padStart(8, '0');
      expect(printed).toBe(
        `HEAP BLOCKS\nADDRESS LENGTH\n${at(0n)} 4 free\n${at(5n)} 100 in use\n${at(106n)} 1941 free`,
      );
    },
  },
  STKSTAT: {
    code: 'CALLV $STKCR,(=10,=20) | CALLV $STKOFEN,(=50) | CALLV $STKUFEX | CALL STKSTAT,(X)',
    check: keeps(10, 60, 1, 1, 1, 1, 1, ...Array(13).fill(0), 9),
  },

  FLOWENTR: { code: traced('S1 0'), data: TRACED, check: prints(/\nONE \S+ \S+ 2 \S+ SUB \(2\)\n/) },
  FLOWEXIT: {
    code: 'CALL FLOWENTR | CALL FLOWEXIT | CALL ONE',
    data: TRACED,
    check: prints(/\nONE \S+ \S+ 1 \S+\nTOTAL/),
  },
  FLOWSTOP: { code: traced('S1 0', 'CALL FLOWSTOP | CALL ONE'), data: TRACED, check: prints(/\nTOTAL \S+ 3\n/) },
  SETPLIMQ: {
    code: traced('CALL SETPLIMQ,(=3)', 'S1 0'),
    data: TRACED,
    check: prints(/^\S+ enter SUB\n\S+ enter ONE\n\S+ leave ONE\nFLOW/),
  },
  ARGPLIMQ: {
    code: traced('CALL SETPLIMQ,(=1) | CALL ARGPLIMQ,(=1)', 'S1 0'),
    data: TRACED,
    check: prints(/enter SUB\nargument 1 .* 11\nargument 2 .* 12\nargument 3 .* 13\nFLOW/),
  },
  FLOWLIM: { code: traced('CALL FLOWLIM,(=1)', 'S1 0'), data: TRACED, check: prints(/TOTAL \S+ 1\nCALL TREE\nSUB$/) },
  GETNAMEQ: { code: 'CALL GETNAMEQ,(X)', check: keepsText('SUB     ') },

  TRBK: { code: "CALL TRBK,(='$OUT'L)", check: prints(traceback('TRBK')) },
  $TRBK: { code: 'CALLV $TRBK', check: ({ log }) => expect(log).toMatch(traceback('\\$TRBK')) },
  TRBKLVL: {
    code: ['X', 'X+1', 'X+2']
      .map((status, i) => `CALL TRBKLVL,(W,W+1,${status},X+${6 + i},W+1,W+1,W+1,X+${3 + i})`)
      .join(' | '),
    data: 'W: CON 0,0',
    check: (outcome) => {
      keeps(0, 1, -1, 3, 0, 0)(outcome);
      expect(outcome.keptText.slice(48, 64)).toBe('SUB     MAIN    ');
    },
  },
  'TRBKLVL%': {
    code: 'S1 W | CALLV TRBKLVL% | X, S2 | X+1, S7 | X+3, S3 | A1 B01 | S2 A1 | S1 S1-S2 | X+2, S1',
    data: 'W: CON 0',
    check: (outcome) => {
      keeps(0, 3, 0)(outcome);
      expect(outcome.keptText.slice(24, 32)).toBe('SUB     ');
    },
  },

  CRAYDUMP: dumps('CALL CRAYDUMP,(W,W,=6)'),
  DUMP: dumps('CALL DUMP,(W,W,=0)', 'UT004'),
  $DUMP: dumps('CALLV $DUMP,(=W,=W,=0)', 'UT004'),
  PDUMP: { code: 'CALL PDUMP,(W+1,W+1,=1,W+2,W+2,=2)', data: WORD, check: prints(/ 2\.50*\nPDUMP .*\n\d+ -7$/) },
  $PDUMP: dumps('CALLV $PDUMP,(=W,=W,=0)'),
  DUMPJOB: {
    code: "S1 W | X, S1 | S1 1985 | W+1, S1 | CALL DUMPJOB,(='IMAGE'L)",
    data: WORD,
    check: ({ job, kept }) => {
      const image = wordsFromBytes(job.dataset('IMAGE').records.readRecord());
      expect([...image.subarray(Number(kept[0])).subarray(0, 2)]).toEqual([0o123456701234567n, 1985n]);
    },
  },
  SNAP: { code: "S7 W, | A3 O'4321 | CALL SNAP", data: WORD, check: prints(/A3 00004321.*S7 0+123456701234567 /s) },
  SYMDEBUG: { code: 'CALL SYMDEBUG', check: prints(/SUB was called by MAIN .*\nargument 1 .* 11\nargument 2 .* 12\n/) },

  LOC: { code: 'CALL LOC,(X+5) | S2 X | S1 S1-S2 | X, S1', check: keeps(5) },
  NUMARG: { code: 'CALL NUMARG | X, S1', check: keeps(3) },
  WFBUFFER: {
    code: "CALL $WFI,(=6,='(6H HELLO)'Z,,,,) | CALL $WFF | CALL WFBUFFER,(X)",
    check: keepsText(' HELLO'.padEnd(152)),
  },

  $MOVE: concatenation('CALLV $MOVE,(TO,B) | CALLV $MOVE,(TO,A)', '.FGHAB..'),
  $PAD: concatenation('CALLV $MOVE,(TO,B) | CALLV $PAD', '.FGH   .'),
  $CCI: concatenation('CALLV $CCI,(TO) | CALLV $CCF', '.      .'),
  $CCT: concatenation('CALLV $CCI,(TO) | CALLV $CCT,(A) | CALLV $CCT,(B) | CALLV $CCT,(B)', '.ABFGHF.'),
  $CCF: concatenation('CALLV $CCI,(TO) | CALLV $CCT,(A) | CALLV $CCF', '.AB    .'),

  ...Object.fromEntries(
    ['FI', 'BT'].flatMap((keyword) => [
      ...['SET_', 'SET_S', 'CLEAR_', 'CLEAR_S']
        .map((form) => form.replace('_', keyword))
        .map((name) => [name, mode(name, keyword)]),
      [`SENSE${keyword}`, mode(`CLEAR${keyword}`, keyword)],
    ]),
  ),
};
