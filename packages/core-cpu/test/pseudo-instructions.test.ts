import { packCharacters } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AssemblyError, assemble, placeModule, readModules, writeModule } from '../src/index.ts';
import { load, source } from './machine.ts';

const BASE = 1000;
const moduleOf = (statements, options) => assemble(source(statements), options).modules[0];
const word = (characters) => Number(packCharacters(characters.padStart(8, '\0'))[0]);

/** The first block as the loader leaves it at BASE. */
function loaded(statements, options) {
  const module = moduleOf(statements, options);
  const memory = new BigUint64Array(2 * BASE * module.blocks.length);
  placeModule(
    module,
    module.blocks.map((_, i) => BASE * (i + 1)),
    [],
    memory,
  );
  return Array.from(memory.subarray(BASE, BASE + module.blocks[0].length), Number);
}

test.each([
  [
    'N: = 1 | QUAL Q | N: = 2 | CON N,//N | QUAL R | CON N,/Q/N | QUAL * | CON N | QUAL | CON N,/Q/N*2',
    [2, 1, 1, 2, 2, 1, 4],
  ],
  ['N: = 1 | QUAL Q | CON N,/R/M | N: = 2 | QUAL R | M: = N', [2, 1]],
  ['M: MICRO \'7\' | EDIT OFF | CON \'"M"\'R | EDIT * | CON "M"', [word('"M"'), 7]],
  ['M: MICRO \'12345\',2,3 | N: MICSIZE M | CON "M",N | M: CMICRO \'987\',,2 | CON "M"', [34, 2, 87]],
  ['D: DECMIC 6*7,4 | O: OCTMIC 64 | E: DECMIC -1234,2 | CON \'"D"\'R,"O","E"', [word('0042'), 100, -34 + 2 ** 64]],
  ['QUAL AB | CON \'"$QUAL"\'R,\'"$CMNT"\'R', [word('AB'), word(';')]],
  ['ECHO X=(1,2,3),Y=(4,(5+1)) | CON X_Y | ENDDUP', [14, 26, 3]],
  ['ECHO X=(1,2) | LOCAL L | L: CON L | DUP X | CON 0 | ENDDUP | ENDDUP', [BASE, 0, BASE + 2, 0, 0]],
  [
    'I: SET 0 | DUP 1000 | I: SET I+1 | IFE I,EQ,2,1 | NEXTDUP | IFE I,EQ,4,1 | STOPDUP | CON I | ENDDUP | CON 9',
    [1, 3, 9],
  ],
  ['O: DUP 3 | DUP 3 | CON 1 | O: STOPDUP | ENDDUP | O: ENDDUP', [1]],
  ['MACRO | M N | CON N | IFE N,EQ,1,1 | EXITM | CON 0 | M: ENDM | M 1 | M 2', [1, 2, 0]],
  ['WORD: OPSYN CON | MACRO | CON N | WORD N*2 | FINISH: ENDM | CON 4 | TWICE: OPSYN CON | TWICE 5', [8, 10]],
  ['FI: OPSYN ENDIF | IFE 1,EQ,2 | CON 1 | FI | CON 2', [2]],
  ['T: BSS 3 | ORG T+1 | CON 5 | ORG T+4 | CON 6 | ORG T | CON 7', [7, 5, 0, 0, 6]],
  ['T: CON LATER,T,1 | ORG T | CON 2 | BSSZ 2 | LATER: = 9', [2, 0, 0]],
  [
    'T: BSSZ 1 | ORG T | BITW 56 | VWD 8/1 | ORG T | BITW 48 | VWD 4/1 | N: = *W | BITP 16 | M: = *P | CON N,M',
    [0x1001, 52, 0],
  ],
  ['CON 0 | LOC 100 | X: CON X,W.*O | Y: CON Y | ORG W.*O | Z: CON Z', [0, 100, BASE + 2, 102, BASE + 4]],
  [
    'CON LATER | REP 2 | BSS 2 | T: CON T,1 | REP 2,T,3,2 | BSS 1 | CON 8 | LATER: = 9',
    [9, 9, 9, BASE + 3, 1, 0, 8, 1, 0, BASE + 3, 1],
  ],
  [
    'L: CON 1 | IFA WA,L,1 | CON 2 | IFA #REL,L,1 | CON 3 | IFA MIC,$DATE,1 | CON 4 | IFA DEF,L+NONE,1 | CON 5',
    [1, 2, 4],
  ],
  ['ERRIF N,GT,3 | W: ERRIF N,EQ,3 | MODULE RELOCOVL | STACK N | N: = 3 | CON N,^ | N+^ | 1', [3, 4]],
  [`FORMAT NEW | CON${' '.repeat(40)}1 | FORMAT * | CON 2`, [1, 2]],
  ['CON F$MSG,F$MEMORY,JCDSP,S@JCHLM,N@JCHLM,W@DPBWC', [4, 0o73, 0o102, 16, 24, 7]],
  ['CON ODDN,F$MSG | ODDN: CON 0 | F$MSG: = 9', [BASE + 2, 9, 0]],
])('%s', (statements, expected) => {
  expect(loaded(statements)).toEqual(expected);
});

test('an opdef catches statements by their form, and leaves others to the machine', () => {
  const square = 'SQ: OPDEF | L: A.X A.Y**@N | L: A.X 1 | DUP @N | A.X A.X*A.Y | ENDDUP | SQ: ENDM';
  const plus = 'PL: OPDEF | S.X S.Y+@N | S7 @N | S.X S.Y+S7 | PL: ENDM';
  const cpu = load(
    `${square} | ${plus} | R: = 3 | A2 3 | GO: A1 A2**4 | a.R a2**2 | S1 S1+40 | S2 S1+2 | S3 S1+S2 | EX`,
  );
  cpu.run();
  expect([cpu.registers.a[1], cpu.registers.a[3], cpu.registers.s[3]]).toEqual([81, 9, 82n]);
});

test('fields written anywhere, in any order, leave the bits that the last one gave', () => {
  const field = fc.tuple(fc.nat(3), fc.nat(63), fc.integer({ min: 1, max: 64 }), fc.bigInt(0n, 2n ** 64n - 1n));
  fc.assert(
    fc.property(fc.array(field, { maxLength: 8 }), (fields) => {
      const bits = Array(320).fill('0');
      const statements = fields.map(([at, first, width, given]) => {
        const value = BigInt.asUintN(width, given);
        bits.splice(64 * at + first, width, ...value.toString(2).padStart(width, '0'));
        return `ORG T+${at} | BITW ${first} | VWD ${width}/${value}`;
      });
      const [{ words }] = moduleOf(['T: BSSZ 5', ...statements].join(' | ')).texts;
      expect(Array.from(words, (value) => value.toString(2).padStart(64, '0')).join('')).toBe(bits.join(''));
    }),
    { seed: 17, numRuns: 100 },
  );
});

test('a common block has text only where ORG and data put it', () => {
  const { texts, blocks } = moduleOf('C: SECTION COMMON | X: BSS 9 | ORG X+6 | CON 1 | ORG X+2 | CON 2,3');
  expect([blocks[1].length, texts.map(({ offset, words }) => [offset, [...words]])]).toEqual([
    9,
    [
      [2, [2n, 3n]],
      [6, [1n]],
    ],
  ]);
});

test('an absolute program has its labels as numbers, and its literals after it', () => {
  const made = moduleOf("ABS | START GO | ORG O'300 | GO: S1 =7, | EX | T: CON T*2");
  const [module] = readModules(writeModule(made));
  const memory = new BigUint64Array(module.blocks[0].length);
  placeModule(module, [0], [], memory);
  expect([module.absolute, module.entries[0].value]).toEqual([true, 4 * 0o300]);
  expect([...memory.subarray(0o300)]).toEqual([
    (0o120100n << 48n) | (0o302n << 32n) | (0o4000n << 16n),
    2n * 0o301n,
    7n,
  ]);
});

test('the date is a micro, and TEXT hides lines from the listing', () => {
  const { modules, listing } = assemble(source('TEXT | HIDDEN: DATA \'"$DATE""$JDATE"\' | ENDTEXT'), {
    date: new Date(1985, 2, 1),
  });
  expect([...modules[0].texts[0].words]).toEqual([...packCharacters('03/01/8585/060')]);
  expect(listing.join()).not.toContain('DATA');
});

test('implicit externals are the symbols that stay undefined', () => {
  const statements = 'QUAL Q | R FAR | S1 =P.OTHER, | J NEAR | NEAR: R FAR';
  expect(moduleOf(statements, { implicitExternals: true }).externals).toEqual(['FAR', 'OTHER']);
  expect(() => moduleOf(statements)).toThrow('FAR is not defined');
});

describe('system texts', () => {
  const mine = { name: 'mine', source: 'F$MSG = 5\nK = 6\n MACRO\n ENDP\n CON K\nENDP ENDM\n' };

  test("the user's replace the standard definitions, and a module's replace both", () => {
    expect(loaded('CON F$MSG,F$TIM | ENDP', { systemTexts: [mine] })).toEqual([5, 3, 6]);
    expect(loaded('ENDP | K: = 7', { systemTexts: [mine] })).toEqual([7]);
    expect(() => loaded('CON F$TIM', { systemTexts: [mine], standardText: false })).toThrow('F$TIM is not defined');
  });

  test('one may be assembled alone, and its mistakes are laid to it', () => {
    expect(assemble(mine.source).modules).toEqual([]);
    const systemTexts = [{ name: 'bad', source: ' IDENT T\nK = 1\n CON K\n END' }];
    expect(() => loaded('EX', { systemTexts })).toThrow('bad:3:2: a system text holds only definitions');
  });
});

test.each([
  ['ERRIF N,LT,4 | N: = 3', '2:2: ERRIF N,LT,4 holds: the values are 3 and 4'],
  ['QUAL Q | N: = 1 | QUAL * | CON N', 'N is not defined'],
  ['N: = 1 | CON /Q/N', 'N is not defined with that qualifier'],
  ['ORG 100', 'a plain number needs ABS'],
  ['EX | L: EX | ORG L', 'L is not the address of a word'],
  ['CON 1 | ABS', 'ABS must come before'],
  ['ABS | CALL SUB', 'cannot use the external SUB'],
  ['REP 3', 'REP needs words before it'],
  ['STOPDUP', 'outside any definition'],
  ['ECHO 1 | ENDDUP', 'write ECHO NAME='],
  ['CON: OPSYN | CON 1', 'OPSYN has withdrawn CON'],
  ['X: OPSYN FROB', 'FROB is not an instruction'],
  ['READ A2,A1,5', 'A1 cannot hold this argument'],
  ['WRITE OUT,BUF', 'write WRITE DN,ADDRESS,COUNT'],
  ['PDD DN=TOOLONGNAME', 'DN has at most 7 characters'],
])('%s is refused', (statements, message) => {
  expect(() => moduleOf(statements)).toThrow(message);
});

test('any mixture of these either assembles or gets diagnostics', () => {
  const names =
    'QUAL EDIT FORMAT ABS ORG LOC BITW BITP ECHO DUP ENDDUP STOPDUP NEXTDUP OPDEF MACRO ENDM EXITM OPSYN REP ERRIF MICRO DECMIC MICSIZE IFA CON BSS = MESSAGE OPEN READ WRITEC DSP PDD SAVE SUBR RETURN S.X START';
  const operand = fc.array(
    fc.constantFrom(...`L 1 0 -1 * W.* *O /L/L A1 @X "L" 'A' L=(1,2) DN=L EQ DEF 1.5`.split(' '), ''),
    { maxLength: 4 },
  );
  const statement = fc.tuple(fc.constantFrom('', '', 'L'), fc.constantFrom(...names.split(' ')), operand);
  fc.assert(
    fc.property(fc.array(statement, { maxLength: 5 }), (statements) => {
      const lines = statements.map(([label, result, parts]) => `${label} ${result} ${parts.join()}`);
      try {
        return writeModule(assemble(` IDENT T\n CON 1\n${lines.join('\n')}\n END`).modules[0]).length > 0;
      } catch (error) {
        if (!(error instanceof AssemblyError)) throw error;
        return error.diagnostics.length > 0;
      }
    }),
    { seed: 17, numRuns: 400 },
  );
});
