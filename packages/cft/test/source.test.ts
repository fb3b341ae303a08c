import { expect, test } from 'vitest';
import { compile } from '../src/index.ts';
import { lines, messages } from './sources.ts';

const PLAIN = ['      PROGRAM P', '   10 I = 2 +', '     1  3', "      PRINT *, 'ab', I", '      END'];

/** The code and constants, which end where the line table starts. */
function code(source, options) {
  const { cal, diagnostics } = compile(source, { ...options, cal: true });
  expect(diagnostics).toEqual([]);
  return cal
    .slice(
      0,
      cal.findLastIndex((line) => line.endsWith('24/%B0')),
    )
    .filter((line) => !line.startsWith('*'));
}

test.each([
  ['a byte-order mark and CRLF', `\ufeff${PLAIN.join('\r\n')}\r\n\x1a`],
  ['CR alone', PLAIN.join('\r')],
  ['lower case', PLAIN.join('\n').toLowerCase()],
  ['sequence numbers', PLAIN.map((line, i) => `${line.padEnd(72)}DECK.${i}`).join('\n')],
  ['tabs', ['\tPROGRAM P', '10\tI = 2 +', '\t1\t3', "\tPRINT *, 'ab', I", '\tEND'].join('\n')],
  ['a zero in column 6, and ! there as a mark', PLAIN.join('\n').replace('10 I', '100I').replace('1  3', '!  3')],
  ['a form feed and comments at the end', `\f${PLAIN.join(' ! é\n')}\nC é\n\n*DECK X\n   ! (`],
])('source with %s makes the same code', (_, source) => {
  expect(code(source)).toEqual(code(PLAIN.join('\n')));
});

test('a line is filled with blanks to column 72, even inside text', () => {
  const short = "      I = 1R\n      CALL S('A\n     +B')\n      END";
  expect(code(short)).toEqual(code(short.replace(/^.*$/gm, (line) => line.padEnd(72))));
  expect(code(short)).toContain("         S1        O'40");
});

test.each([
  ['X = 1\n      END', '1:1 error: columns 1 to 5 are for a label'],
  ['#include "a.h"\n      END', '1:1 error: this line is for the C preprocessor'],
  ['     + X = 1\n      END', '1:6 error: the mark in column 6 continues a statement, but there is none'],
  [`${'      X = 1'.padEnd(72)}+ 2\n      END`, '1:73 warning: everything after column 72 is ignored'],
  ['CDIR$ FROBNICATE\n      END', '1:7 warning: this directive is not known'],
  ['      X = 1', '1:7 error: the source ends here, without an END'],
])('%j is reported', (source, message) => {
  expect(messages(source)).toEqual([expect.stringContaining(message)]);
});

const includeFrom = (files) => (name) => {
  if (!Object.hasOwn(files, name)) throw new Error('there is no such file');
  return { name, text: files[name] };
};

test('a mistake in an included file is laid to that file', () => {
  const include = includeFrom({ 'a.h': "      include 'b.h'", 'b.h': 'C\n      X = (' });
  const { diagnostics } = compile(lines("INCLUDE 'a.h'; INCLUDE 'c.h'; END"), { name: 'main.f', include });
  expect(diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^b\.h:2 expected/),
    'main.f:2 cannot include c.h: there is no such file',
  ]);
});

test('files that include themselves, or each other many times over, are refused', () => {
  expect(messages(lines("INCLUDE 'a'; END"), { include: includeFrom({ a: lines("INCLUDE 'a'") }) })).toEqual([
    expect.stringContaining('includes itself'),
  ]);
  const include = (name) => ({
    name,
    text: name.length > 15 ? '' : lines(Array(9).fill(`INCLUDE '${name}x'`).join(';')),
  });
  expect(messages(lines("INCLUDE 'x'; END"), { include })).toEqual([expect.stringContaining('at most 100000 INCLUDE')]);
});

test('the listing has the source, its messages and the tables', () => {
  const source = `${lines('SUBROUTINE S(A); COMMON /C/ B(8),K; DO 10 I=1,8; 10 CALL T(B(I))')}\nCDIR$ NOLIST\n${lines('K=4321; END; X=(; END')}`;
  const { listing } = compile(source, { listing: true, on: 'DX', date: new Date(1985, 2, 1, 12, 30) });
  const text = listing.join('\n');
  expect(listing.filter((line) => line[0] === '1')).toEqual([
    expect.stringMatching(/^1S .*03\/01\/85 +12:30:00 .*PAGE 1$/),
    expect.stringMatching(/^1\$MAIN .*PAGE 2$/),
  ]);
  for (const expected of [
    / 4 +4\. +10 +CALL T/,
    /K +INTEGER +VARIABLE +\/C\/ +10\n +2 +6\n/,
    /\/C\/ +11\n/,
    /EXTERNALS\n +T\n/,
    /DO LOOPS\n.*\n +3 +I/,
    /X=\(\n +\^\n \*\*\* ERROR \$IN:8:10/,
  ])
    expect(text).toMatch(expected);
  expect(text).not.toContain('4321');
});
