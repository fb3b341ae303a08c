// Compiled arithmetic against the sequences that CFT's own modules show, worked with word's functions.
import * as word from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printed } from './run.ts';

const { crayAdd, craySubtract, crayMultiply, crayMultiplyRounded, crayIterate, crayReciprocal, parseCray } = word;
const UNITS = 0x4030c00000000000n;
const NUDGE = 0x4001800000000002n;
const hex = (bits) => BigInt.asUintN(64, bits).toString(16).toUpperCase().padStart(16, '0');
const inverse = (y) => crayMultiply(crayIterate(y, crayReciprocal(y)), crayReciprocal(y));
const toInteger = (x) => UNITS - craySubtract(UNITS, x);

const decimal = fc
  .tuple(fc.integer({ min: 1, max: 2 ** 31 - 1 }), fc.integer({ min: -14, max: 3 }))
  .map(([digits, power]) => `${digits}.E${power}`);

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.nat(3), decimal),
    fc.tuple(fc.constantFrom('+', '-', '*', '/'), tie('tree'), tie('tree')),
    fc.tuple(fc.constantFrom('**2', '**3', '**4', '1./', 'neg'), tie('tree')),
  ),
}));

/** An expression's text and its bits. A divisor is kept away from zero. */
function work(node, values, times) {
  if (typeof node === 'number') return [`V(${node + 1})`, values[node]];
  if (typeof node === 'string') return [node, parseCray(node)];
  const [operator, ...operands] = node;
  const [[a, x], [b, y] = []] = operands.map((operand) => work(operand, values, times));
  if (operator === '**2') return [`(${a}**2)`, times(x, x)];
  if (operator === '**3') return [`(${a}**3)`, times(times(x, x), x)];
  if (operator === '**4') return [`(${a}**4)`, times(times(x, x), times(x, x))];
  if (operator === '1./' && x !== 0n) return [`(1./${a})`, inverse(x)];
  if (operator === '/' && y !== 0n && x !== parseCray('1')) return [`(${a}/${b})`, times(inverse(y), x)];
  if (operator === '*') return [`(${a}*${b})`, times(x, y)];
  if (operator === '+') return [`(${a}+${b})`, crayAdd(x, y)];
  return b ? [`(${a}-${b})`, craySubtract(x, y)] : [`(-${a})`, craySubtract(0n, x)];
}

test.each([
  ['rounded', {}, crayMultiplyRounded],
  ['unrounded', { off: 'R' }, crayMultiply],
])('real expressions with %s products have the bits of their sequences', (_, options, times) => {
  const program = fc.tuple(
    fc.array(decimal, { minLength: 4, maxLength: 4 }),
    fc.array(tree, { minLength: 20, maxLength: 20 }),
  );
  fc.assert(
    fc.property(program, ([texts, trees]) => {
      const worked = trees.map((node) =>
        work(
          node,
          texts.map((text) => parseCray(text)),
          times,
        ),
      );
      const prints = worked.map(([text]) => `PRINT '(Z16.16)', ${text}`).join('; ');
      expect(printed(`REAL V(4); DATA V/${texts}/; ${prints}; END`, options)).toBe(
        worked.map(([, bits]) => hex(bits)).join(' | '),
      );
    }),
    { numRuns: 15 },
  );
});

test('double precision has the bits of Cray software', () => {
  const operations = {
    '+': word.crayDoubleAdd,
    '-': word.crayDoubleSubtract,
    '*': word.crayDoubleMultiply,
    '/': word.crayDoubleDivide,
  };
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      const [x, y] = [a, b].map((text) => text.replace('E', 'D'));
      const prints = Object.keys(operations).map((sign) => `C=A${sign}B; PRINT '(Z16.16)', K`);
      const expected = Object.values(operations).flatMap((operate) =>
        operate(word.parseCrayDouble(a), word.parseCrayDouble(b)),
      );
      const program = `DOUBLE PRECISION A,B,C; INTEGER K(2); EQUIVALENCE (C,K); A=${x}; B=${y}; ${prints.join(';')}; END`;
      expect(printed(program)).toBe(expected.map(hex).join(' | '));
    }),
    { numRuns: 10 },
  );
});

test('integers multiply modulo 2^64, and divide toward zero', () => {
  const large = fc.oneof(
    fc.bigInt(-(2n ** 63n) + 1n, 2n ** 63n - 1n),
    fc.bigInt(-99n, 99n),
    fc.nat(62).map((n) => 1n << BigInt(n)),
  );
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(
          large,
          large.filter((n) => n !== 0n),
        ),
        { minLength: 20, maxLength: 20 },
      ),
      (pairs) => {
        const statements = pairs.map(([, j]) => `READ *, I, J; PRINT *, I*J, I*(${j}), I/J, I/(${j}), MOD(I,${j})`);
        const expected = pairs.map(([i, j]) =>
          [i * j, i * j, i / j, i / j, i % j].map((n) => BigInt.asIntN(64, n)).join(' '),
        );
        expect(printed(`${statements.join(';')}; END`, { input: pairs.join('\n') })).toBe(expected.join(' | '));
      },
    ),
    { numRuns: 10 },
  );
});

test('a quotient on its way to an integer is nudged, and one that was stored is not', () => {
  const numbers = Array.from({ length: 60 }, (_, i) => parseCray(String(i + 1)));
  const stored = numbers.filter((x) => toInteger(crayMultiplyRounded(inverse(x), x)) === 1n).length;
  const nudged = numbers.filter(
    (x) => toInteger(crayMultiplyRounded(inverse(x), crayMultiplyRounded(x, NUDGE))) === 1n,
  ).length;
  expect([stored < 60, nudged]).toEqual([true, 60]);
  expect(printed('DO 1 I=1,60; X=I; Q=X/X; M=M+INT(Q); K=X/X; 1 N=N+K; PRINT *, M, N; END')).toBe(
    `${stored} ${nudged}`,
  );
});

test('a PARAMETER has the bits that code would give it', () => {
  const values = ['1./3.', '2./7.*1.1', '1.1**7', '10.**(-3)', '(1.,2.)/(3.,7.)', '1D0/3D0*7', '1.7**3', '.3**4'];
  for (const [i, value] of values.entries()) {
    const type = i === 4 ? 'COMPLEX' : i === 5 ? 'DOUBLE PRECISION' : 'REAL';
    expect(printed(`${type} P,X; PARAMETER (P=${value}); X=${value}; PRINT *, P.EQ.X; END`)).toBe('T');
  }
});
