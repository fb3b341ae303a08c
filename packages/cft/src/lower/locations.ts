// Where a variable or an element is. Subscripts are worked out in the 24-bit address registers, as a constant and a
// sum of terms. The terms that change least often are added first, so that the optimiser can lift their sum out of loops.
import { hollerithConstant, isWholeArray, numberIn, referenceTo, wordsIn } from '../check/types.ts';
import type { Expression, Reference, Variable } from '../check/unit.ts';
import { displaced } from '../ir/builder.ts';
import { NO_BLOCK, type Temp } from '../ir/ir.ts';
import type { Value } from './arithmetic.ts';
import type { Context, Location } from './context.ts';
import { callByAddress, wordForValue } from './lists.ts';

interface Sum {
  constant: number;
  /** `depth` is that of the innermost loop whose variable the term depends on. */
  readonly terms: { readonly temp: Temp; readonly depth: number }[];
}

const wrap = (value: number): number => (value << 8) >> 8;

function depthOf(context: Context, expression: Expression): number {
  const own = expression.kind === 'reference' ? (context.loopDepths.get(expression.variable) ?? 0) : 0;
  const parts =
    expression.kind === 'reference'
      ? expression.subscripts
      : expression.kind === 'operation'
        ? expression.operands
        : [];
  return parts.reduce((most, part) => Math.max(most, depthOf(context, part)), own);
}

function leafIndex(context: Context, expression: Expression): Temp {
  const { code, substitutes } = context;
  if (expression.kind === 'operation' && expression.operator === 'multiply')
    return code.compute('multiply', ...expression.operands.map((operand) => indexOf(context, operand)));
  if (expression.kind !== 'reference') return code.compute('narrow', context.wordsOf(expression)[0]);
  const substitute = substitutes.get(expression.variable);
  if (substitute) return substitute.index ?? code.compute('narrow', (substitute.value as Value)[0]);
  const { memory, index } = locate(context, expression);
  return code.load('A', memory, index);
}

function addTo(context: Context, sum: Sum, expression: Expression, scale: number): void {
  if (expression.kind === 'constant') {
    sum.constant = wrap(sum.constant + Math.imul(scale, Number(BigInt.asIntN(24, expression.words[0]))));
    return;
  }
  const { code } = context;
  const { operator = undefined, operands = [] } =
    expression.kind === 'operation' && expression.type === 'integer' ? expression : {};
  const factor = operator === 'multiply' ? operands.find(({ kind }) => kind === 'constant') : undefined;
  if (operator === 'add' || operator === 'subtract') {
    addTo(context, sum, operands[0], scale);
    addTo(context, sum, operands[1], operator === 'add' ? scale : -scale);
  } else if (operator === 'negate' || (operator === 'copy' && operands[0].type === 'integer'))
    addTo(context, sum, operands[0], operator === 'copy' ? scale : -scale);
  else if (factor?.kind === 'constant')
    addTo(
      context,
      sum,
      operands[factor === operands[0] ? 1 : 0],
      Math.imul(scale, Number(BigInt.asIntN(24, factor.words[0]))),
    );
  else
    sum.terms.push({
      temp: code.compute('multiply', leafIndex(context, expression), code.a(scale)),
      depth: depthOf(context, expression),
    });
}

function total({ code }: Context, { terms }: Sum, start: number): Temp {
  return terms
    .sort((a, b) => a.depth - b.depth)
    .reduce((sum, { temp }) => code.compute('add', sum, temp), code.a(start));
}

/** The low 24 bits of an integer, in bank A. */
export function indexOf(context: Context, expression: Expression): Temp {
  const sum: Sum = { constant: 0, terms: [] };
  addTo(context, sum, expression, 1);
  return total(context, sum, sum.constant);
}

/** A bound as it was when the unit was entered. */
export function boundOf({ code, layout }: Context, bound: Expression): Temp {
  return bound.kind === 'constant' ? code.a(bound.words[0]) : code.load('A', layout.slot(bound));
}

/** The number of elements along a dimension whose upper bound is known. */
export function extentOf(context: Context, { bounds }: Variable, dimension: number): Temp {
  const { code } = context;
  const { lower, upper } = bounds[dimension];
  return code.compute(
    'add',
    boundOf(context, upper as Expression),
    code.compute('subtract', code.a(1), boundOf(context, lower)),
  );
}

function checkSubscript(context: Context, { name, bounds, home }: Variable, dimension: number, subscript: Temp): void {
  const { code } = context;
  const { lower, upper } = bounds[dimension];
  // A dummy array declared with a last bound of 1 has any length.
  const isOpen = !upper || (home.kind !== 'stored' && dimension === bounds.length - 1 && numberIn(upper) === 1);
  const least = code.compute('widen', boundOf(context, lower));
  const most = isOpen ? code.s(2 ** 23 - 1) : code.compute('widen', boundOf(context, upper));
  const outside = code.compute(
    'or',
    code.compute('subtract', subscript, least),
    code.compute('subtract', most, subscript),
  );
  code.unless('plus', outside, (): void => {
    const text = [...hollerithConstant(name, 'L').words, 0n].map((word) => code.s(word));
    const args = [text, [code.s(dimension + 1)], [subscript], [least], [most]];
    callByAddress(
      context,
      'CHKBOUND',
      args.map((value) => wordForValue(context, value)),
    );
  });
}

/** How far an element is from the first, where each takes `size`. */
function offsetOf(context: Context, { variable, subscripts, isChecked }: Reference, size: number): Sum {
  const { code } = context;
  const sum: Sum = { constant: 0, terms: [] };
  let stride = code.a(size);
  for (const [i, subscript] of subscripts.entries()) {
    if (i > 0) stride = code.compute('multiply', stride, extentOf(context, variable, i - 1));
    const scale = Number(stride.constant ?? 1n);
    const own: Sum = stride.constant === undefined ? { constant: 0, terms: [] } : sum;
    if (isChecked) {
      const [value] = context.wordsOf(subscript);
      checkSubscript(context, variable, i, value);
      own.terms.push({ temp: code.compute('multiply', code.compute('narrow', value), code.a(scale)), depth: 0 });
    } else addTo(context, own, subscript, scale);
    const lower = code.compute('multiply', boundOf(context, variable.bounds[i].lower), code.a(-scale));
    if (lower.constant === undefined) own.terms.push({ temp: lower, depth: 0 });
    else own.constant = wrap(own.constant + Number(lower.constant));
    if (own !== sum)
      sum.terms.push({
        temp: code.compute('multiply', total(context, own, own.constant), stride),
        depth: depthOf(context, subscript),
      });
  }
  return sum;
}

/** The number of an element from 0, in bank A. */
export function elementNumber(context: Context, reference: Reference): Temp {
  const sum = offsetOf(context, reference, 1);
  return total(context, sum, sum.constant);
}

/** The first word of a variable, which for a stored CHARACTER variable is that of its storage. */
export function baseOf(context: Context, variable: Variable): Location {
  const { code, layout } = context;
  const { home } = variable;
  const area = layout.areaOf(variable);
  if (home.kind === 'stored') {
    const { block, offset, pointer } = layout.placementOf(home.storage);
    const memory = { block, offset: offset + (variable.type === 'character' ? 0 : home.offset / 8), area };
    return { memory, index: pointer ? code.load('A', pointer) : code.a(0) };
  }
  const index =
    home.kind === 'pointee'
      ? indexOf(context, referenceTo(home.pointer))
      : code.load('A', layout.slot((home as { dummy: string }).dummy));
  return { memory: { block: NO_BLOCK, offset: 0, area }, index };
}

/** The first word of a variable, an element or a whole array of numbers. */
export function locate(context: Context, reference: Reference): Location {
  const base = baseOf(context, reference.variable);
  if (reference.subscripts.length === 0 || isWholeArray(reference)) return base;
  const sum = offsetOf(context, reference, wordsIn(reference.variable.type));
  sum.terms.unshift({ temp: base.index, depth: 0 });
  return { memory: displaced(base.memory, sum.constant), index: total(context, sum, 0) };
}

export function loadValue(context: Context, reference: Reference): Value {
  const substitute = context.substitutes.get(reference.variable)?.value;
  if (substitute) return substitute;
  const { memory, index } = locate(context, reference);
  return Array.from({ length: wordsIn(reference.type) }, (_, word) =>
    context.code.load('S', displaced(memory, word), index),
  );
}

export function storeValue(context: Context, reference: Reference, value: Value): void {
  const { memory, index } = locate(context, reference);
  for (const [word, temp] of value.entries()) context.code.store(displaced(memory, word), temp, index);
}
