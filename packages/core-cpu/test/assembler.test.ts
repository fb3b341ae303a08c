import { describeWithShared, readShared } from '@coslib/testing';
import { packCharacters, parseCray, parseCrayDouble, wordsFromBytes } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AssemblyError, assemble, decodeInstruction, writeModule } from '../src/index.ts';
import { activeFrames, takeArguments } from '../src/library.ts';
import { load, source } from './machine.ts';

const wordsOf = (statements) => [...assemble(source(statements)).modules[0].texts[0].words];
const text = (characters, options) => [...packCharacters(characters, options)];

/** The data words of a blocked dataset, by following its control words. */
function unblock(bytes) {
  const words = [...wordsFromBytes(bytes)];
  const data = [];
  for (let at = 0; words[at] >> 60n !== 15n; at += Number(words[at] & 511n) + 1) {
    data.push(...words.slice(at + 1, at + 1 + Number(words[at] & 511n)));
  }
  return data;
}

describeWithShared('the sample programs', () => {
  const names = 'cal/hello cal/dataset cal/vector cal/extern cft/scales cft/sines cft/fourier cft/scanner cft/records';
  test.each(names.split(' '))('%s gives the tables of its .obj, but for the date and version', (name) => {
    const { modules } = assemble(new TextDecoder().decode(readShared(`samples/${name}.cal`)));
    const given = unblock(readShared(`samples/${name}.obj`));
    const product = given.indexOf(text('kCAL', { fill: 0 })[0]);
    const unstamped = (words) => [...words].filter((_, i) => ![-5, -4, 1].includes(i - product));
    expect(unstamped(writeModule(modules[0]))).toEqual(unstamped(given));
  });
});

test('the last of the 32 semaphores is 37 octal', () => {
  const parcels = [0o003437n, 0o003637n, 0o003737n, 0o003700n];
  expect(wordsOf('SM37 1,TS | SM37 0 | SM37 1 | SM00 1')).toEqual([
    parcels.reduce((word, next) => (word << 16n) | next),
  ]);
});

test('what the disassembler writes assembles to an instruction that reads the same', () => {
  const seconds = fc.sample(fc.integer({ min: 64, max: 0xffc0 }), 1000);
  const decoded = [];
  for (let parcel = 0; parcel < 2 ** 16; parcel += 13) {
    decoded.push(decodeInstruction(BigUint64Array.of(BigInt(parcel * 2 ** 16 + seconds[parcel % 1000]) << 32n), 0));
  }
  // A small value for Ah has a shorter form.
  const instructions = decoded.filter(({ parcels }) => parcels[0] >> 12 !== 1 || !(parcels[0] & 0o400));
  const written = instructions.map(({ result, operand }) => `${result} ${operand}`);
  const words = BigUint64Array.from(wordsOf(written.join('|')));
  let at = 0;
  const reread = instructions.map(() => {
    const { result, operand, parcels } = decodeInstruction(words, at);
    at += parcels.length;
    return `${result} ${operand}`;
  });
  expect(written.filter((line, i) => line !== reread[i])).toEqual([]);
});

describe('data and expressions', () => {
  test.each([
    ["CON 1+2*3,(1+2)*3,7/2,-1,#5,X'FF,O'17,1S3", [7n, 9n, 3n, 2n ** 64n - 1n, 2n ** 64n - 6n, 255n, 15n, 8n]],
    ["BASE O | CON 10,D'10,0.4 | BASE * | CON 10", [8n, 10n, parseCray('0.5'), 10n]],
    ['CON 1.5E3,-.25,0.,0.99999999999999999999', ['1500', '-.25', '0', '1'].map(parseCray)],
    ['DATA -0.1D0', parseCrayDouble('-0.1')],
    ["DATA 'IT''S; A, B','AB'R,'ABCDEFGH'Z", [...text("IT'S; A, B"), 0x4142n, ...text('ABCDEFGH'), 0n]],
    ["VWD 4/1,64/-1,20/'AB'L,8/'C'R", [2n ** 61n - 1n, 0xf414204300000000n]],
    ['A: CON B-A,P.B-P.A,N | B: BSS 0 | N: = M+1 | M: = 4', [3n, 12n, 5n]],
    ['I: SET 0 | DUP 3 | I: SET I+2 | CON I | ENDDUP', [2n, 4n, 6n]],
    ['X: IFE 1,GT,2 | CON 1 | X: ELSE | CON 2 | X: ENDIF | IFA DEF,Y,1 | CON 3 | IFC /A/,EQ,/A/,1 | CON 4', [2n, 4n]],
    ['IFE 1,EQ,2 | IFE 1,EQ,1 | CON 1 | ENDIF | CON 2 | ENDIF | CON 3', [3n]],
    ['N: MICRO \'42\' | CON "N"', [42n]],
    [
      'MACRO | PAIR X,BY=2 | LOCAL L | L: = X*BY | CON X,L,1_X | PAIR: ENDM | PAIR 3 | PAIR 4,BY=5',
      [3n, 6n, 13n, 4n, 20n, 14n],
    ],
  ])('%s', (statements, expected) => {
    expect(wordsOf(statements)).toEqual([...expected]);
  });

  test('a value defined later gets the long form, and registers may be named by symbols', () => {
    const cpu = load('R: = 3 | A.R LATER | S.R -LATER | s4 =LATER, | EX | LATER: = 5');
    cpu.run();
    expect([cpu.p, cpu.registers.a[3], BigInt.asIntN(64, cpu.registers.s[3]), cpu.registers.s[4]]).toEqual([
      7,
      5,
      -5n,
      5n,
    ]);
  });

  test('line endings, a byte-order mark, tabs, card numbers and continuation make no difference', () => {
    const lines = [' IDENT T', 'L\tS1\t5\tFIVE', `${' EX'.padEnd(72)}T0000030`, ' CON 1,', ',  2', ' END'];
    const variants = ['\n', '\r\n', '\r'].map((ending) => `\ufeff${lines.join(ending)}${ending}\x1a`);
    for (const variant of variants)
      expect([...assemble(variant).modules[0].texts[0].words]).toEqual(wordsOf('S1 5 | EX | CON 1,2'));
  });
});

describe.each(['1.11', '1.10'])('the linkage macros, in the %s sequence', (callingSequence) => {
  const program = `A5 Y | A1 7 | B03 A1 | S1 8 | T00 S1 | CALL OUTER,(X,A5) | A1 B03 | S1 T00 | S2 Y, | EX | X: CON 20 | Y: CON 0
    | OUTER: ENTER NP=2,NB=1,NT=1 | B03 A0 | T00 S0 | CALL INNER,(=22) | ARGADD A1,1 | ARGADD A2,2 | S2 ,A1 | S1 S1+S2 | ,A2 S1 | EXIT
    | INNER: ENTER NP=1 | EX | ARGADD A1,1 | S1 ,A1 | EXIT`;

  test('pass addresses, keep B and T registers, and leave a chain to trace', () => {
    const cpu = load(program, { callingSequence });
    cpu.run();
    const names = activeFrames(cpu).map(({ name }) => name);
    expect(names).toHaveLength(2);
    if (callingSequence === '1.11') expect(names).toEqual(['INNER', 'OUTER']);
    cpu.run();
    expect([cpu.registers.a[1], cpu.registers.s[1], cpu.registers.s[2], activeFrames(cpu)]).toEqual([7, 8n, 42n, []]);
  });

  test('give a routine written in TypeScript its arguments', () => {
    const cpu = load('CALL SUB,(100,,300) | BSSZ 32 | SUB: EX', { callingSequence });
    const { at } = cpu.run();
    expect(takeArguments(cpu, callingSequence, at >> 2).map(({ address }) => address)).toEqual([100, 0, 300]);
  });
});

describe('mistakes', () => {
  test.each([
    ['S1 NOWHERE', '2:5: NOWHERE is not defined'],
    ['A1 A2+2', '2:5: no instruction has this form'],
    ['V1 V2/V3,', '2:5: no instruction has the form V1 V2/V3,'],
    ['S1 S2 + S3', '2:7: a blank ends the operand at S2'],
    ['S1 1.5', '2:5: 1.5 is not a whole number from -4194304 to 4194303: load it from a literal'],
    ['SM40 1,TS', '2:4: 40 must be from 0 to 31, not 32'],
    ['N: = 32 | SM.N 0', '3:5: N must be from 0 to 31, not 32'],
    ['S1 S1<65', '2:8: 65 is not a whole number from 0 to 64'],
    ['FROB 1', '2:2: FROB is not an instruction'],
    ['L: EX | L: EX', '3:1: L is already defined'],
    ["DATA 'OPEN", '2:7: the string has no closing quote'],
    ["DATA 'É'", '2:7: the string holds "É"'],
    ["CON O'19", "2:6: O'19 is not octal"],
    ['CON 1,,2', '2:8: a value is missing'],
    ['VWD 3/8', '2:8: 8 does not fit in 3 bits'],
    ['L: CON L+L', '2:7: the loader cannot work out L+L'],
    ['ENTRY GONE', '2:8: entry GONE is not a label'],
    ['A: = B | B: = A', 'in terms of itself'],
    ['BSS N | N: = 1', '2:6: N must be defined before'],
    ['BSS 4000000 | BSS 4000000', 'a block holds at most'],
    ['MACRO | M | M | M: ENDM | M', 'macros nest at most 100 deep'],
    ['DUP 400000 | CON 1 | CON 1 | ENDDUP', 'at most 500000 lines'],
    [`CON ${'('.repeat(500)}`, 'expressions nest at most 100 deep'],
    ['MACRO | M', 'the source ends before the ENDM'],
    [
      'CALL SUB,(NOWHERE)',
      '2:2: NOWHERE is not defined; if it belongs to another module, list it in EXT (in CALL: CON NOWHERE)',
    ],
  ])('%s', (statements, message) => {
    expect(() => assemble(source(statements), { name: 'x.cal' })).toThrow(message);
  });

  test.each([
    ['', 'the source has no IDENT'],
    ['IDENT T', 'must not start in column 1'],
    [' IDENT T\n EX', 'ends before the END of T'],
  ])('%j', (whole, message) => {
    expect(() => assemble(whole)).toThrow(message);
  });

  test('any text either assembles or gets diagnostics and a listing', () => {
    const tokens = [
      ..."AS10,.'=*+-/()<>#&$; \n\n\n",
      ' ',
      '\n ',
      'L',
      ...'CON DATA VWD BSS DUP ENDDUP MACRO ENDM IFE ELSE CALL ENTER EXIT ARGADD SECTION EXT = J S1'
        .split(' ')
        .map((name) => `\n ${name} `),
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 25, size: 'max' }), (parts) => {
        try {
          return writeModule(assemble(` IDENT T\n${parts.join('')}\n END`).modules[0]).length > 0;
        } catch (error) {
          if (!(error instanceof AssemblyError)) throw error;
          return error.listing.some((line) => line.startsWith('*****'));
        }
      }),
      { numRuns: 1500 },
    );
  });
});

test('the listing shows addresses, code and symbols', () => {
  expect(assemble(source('L: A1 X | X: CON -1')).listing.map((line) => line.trim().replace(/ +/g, ' '))).toEqual([
    '1 IDENT TEST',
    '0a 020100 000001 2 L A1 X',
    '1 1777777777777777777777 3 X CON -1',
    '4 END',
    '',
    'SYMBOLS',
    'L 0a parcel',
    'X 1 word',
    '',
  ]);
});
