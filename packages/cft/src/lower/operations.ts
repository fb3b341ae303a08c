// The operators and the intrinsic functions that are worked out in line, on values that are already at hand.
import { multipliedOut, wordsIn } from '../check/types.ts';
import type { Operation, Type } from '../check/unit.ts';
import { multiplyIntegers } from '../ir/integer-product.ts';
import { NO_BLOCK, type Temp } from '../ir/ir.ts';
import type { Value } from './arithmetic.ts';
import type { Context } from './context.ts';

/** The letters in the names of the library's powers, such as RTOI%. */
const TYPE_LETTERS: Readonly<Partial<Record<Type, string>>> = { integer: 'I', real: 'R', double: 'D', complex: 'C' };

function choose({ code }: Context, test: 'ifMinus' | 'ifZero', word: Temp, a: Value, b: Value): Value {
  return a.map((_, i) => code.compute(test, word, a[i], b[i]));
}

function withSign(context: Context, type: Type, value: Value, [sign]: Value): Value {
  const size = context.arithmetic.abs(type, value);
  return choose(context, 'ifMinus', sign, context.arithmetic.negate(type, size), size);
}

function onBits({ code, arithmetic }: Context, operator: Operation['operator'], [a, b, c]: readonly Temp[]): Temp {
  const ones = code.s(-1);
  const count = (word: Temp): Temp => code.compute('narrow', word);
  switch (operator) {
    case 'not':
      return code.compute('eqv', a, code.s(0));
    case 'shiftLeft':
    case 'shiftRight':
      return code.compute(operator, a, count(b));
    case 'rotate': {
      const places = count(code.compute('and', b, code.s(63)));
      return code.compute(
        'or',
        code.compute('shiftLeft', a, places),
        code.compute('shiftRight', a, code.compute('subtract', code.a(64), places)),
      );
    }
    case 'mask': {
      // One of the two counts is negative, and so shifts everything out.
      const left = code.compute('shiftLeft', ones, code.compute('subtract', code.a(64), count(a)));
      return code.compute('or', left, code.compute('shiftRight', ones, code.compute('subtract', count(a), code.a(64))));
    }
    case 'merge':
      return code.compute('xor', b, code.compute('and', code.compute('xor', a, b), c));
    case 'leadingZeros':
    case 'countOnes':
      return code.compute('widen', code.compute(operator, a));
    case 'parity':
      return code.compute('and', code.compute('widen', code.compute('countOnes', a)), code.s(1));
    case 'int24':
      return code.compute('widen', count(a));
    case 'argumentCount': {
      const area = { kind: 'pointee', owner: code, first: 0, last: 0, name: '' } as const;
      return code.compute('widen', code.load('A', { block: NO_BLOCK, offset: 0, area }, code.compute('argumentList')));
    }
    case 'remainder': {
      const isPowerOfTwo = b.constant !== undefined && b.constant !== 0n && (b.constant & (b.constant - 1n)) === 0n;
      if (!isPowerOfTwo) return arithmetic.callByValue('MOD%', [a, b], 1)[0];
      return code.compute('subtract', a, multiplyIntegers(code, arithmetic.divideIntegers(a, b), b));
    }
    default:
      return code.compute(operator as 'and' | 'or' | 'xor' | 'eqv', a, b);
  }
}

export function lowerOperation(
  context: Context,
  { operator, type, operands }: Operation,
  values: readonly Value[],
): Value {
  const { code, arithmetic } = context;
  const [a, b] = values;
  switch (operator) {
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide':
      return arithmetic[operator](type, a, b);
    case 'negate':
    case 'abs':
      return arithmetic[operator](type, a);
    case 'power':
      return (
        multipliedOut(a, operands[1], (x, y) => arithmetic.multiply(type, x, y)) ??
        arithmetic.callByValue(`${TYPE_LETTERS[type]}TO${TYPE_LETTERS[operands[1].type]}%`, [...a, ...b], wordsIn(type))
      );
    case 'convert':
      return arithmetic.convert(operands[0].type, type, a);
    case 'copy':
      return a;
    case 'complex':
      return [a[0], b[0]];
    case 'imaginary':
      return [a[1]];
    case 'conjugate':
      return [a[0], ...arithmetic.negate('real', [a[1]])];
    case 'sign':
      return withSign(context, type, a, b);
    case 'excess': {
      const difference = arithmetic.subtract(type, a, b);
      return choose(
        context,
        'ifMinus',
        difference[0],
        difference.map(() => code.s(0)),
        difference,
      );
    }
    case 'max':
    case 'min':
      return values.reduce((best, next) => {
        const isBetter =
          operator === 'max' ? arithmetic.difference(type, best, next) : arithmetic.difference(type, next, best);
        return choose(context, 'ifMinus', isBetter, next, best);
      });
    case 'ifMinus':
    case 'ifZero':
      return choose(context, operator, a[0], b, values[2]);
    default:
      return [
        onBits(
          context,
          operator,
          values.map(([word]) => word),
        ),
      ];
  }
}
