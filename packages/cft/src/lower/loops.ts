// DO loops. The variable gets its first value, the trips are counted once, and a loop with none is passed over.

import type { Loop } from '../check/unit.ts';
import { displaced } from '../ir/builder.ts';
import { multiplyIntegers } from '../ir/integer-product.ts';
import type { Temp } from '../ir/ir.ts';
import type { Value } from './arithmetic.ts';
import type { Context } from './context.ts';
import { loadValue, storeValue } from './locations.ts';

function advance(context: Context, { variable }: Loop, step: Value): void {
  storeValue(context, variable, context.arithmetic.add(variable.type, loadValue(context, variable), step));
}

/** A jump may leave this loop and come back, so its count and step stay in memory of their own. */
function enteredLoop(context: Context, loop: Loop, count: Temp, step: Value, lowerBody: () => void): void {
  const { code, routine } = context;
  const { line } = code;
  const state = routine.addSlot(1 + step.length);
  const [top, after] = [code.newLabel(), code.newLabel()];
  const tripsLeft = code.compute('subtract', count, code.s(1));
  for (const [i, word] of [tripsLeft, ...step].entries()) code.store(displaced(state, i), word);
  code.branch('minus', tripsLeft, after);
  code.label(top);
  lowerBody();
  code.line = line;
  advance(
    context,
    loop,
    step.map((word, i) => (word.constant === undefined ? code.load('S', displaced(state, 1 + i)) : word)),
  );
  const left = code.compute('subtract', code.load('S', state), code.s(1));
  code.store(state, left);
  code.branch('plus', left, top);
  code.label(after);
}

/** The variable is counted in registers, and goes to memory only where something could look at it there. */
function registerLoop(
  context: Context,
  loop: Loop,
  count: Temp,
  [start]: Value,
  [step]: Value,
  lowerBody: () => void,
): void {
  const { code, substitutes } = context;
  const { variable } = loop;
  const value = code.induction(start, step);
  const index = code.induction(code.compute('narrow', start), code.compute('narrow', step));
  code.loop(count, [value, index], vectorisingOf(loop), (): void => {
    if (loop.isLeft) storeValue(context, variable, [value.temp]);
    substitutes.set(variable.variable, { value: [value.temp], index: index.temp });
    lowerBody();
    substitutes.delete(variable.variable);
  });
  storeValue(context, variable, [code.compute('add', start, multiplyIntegers(code, count, step))]);
}

const vectorisingOf = ({ vectorising }: Loop): 'allowed' | 'forced' | 'off' | 'hidden' =>
  vectorising === 'implied loop' ? 'hidden' : vectorising;

export function lowerLoop(context: Context, loop: Loop, lowerStatements: () => void): void {
  const { code, arithmetic, settings, loopDepths } = context;
  const { variable } = loop;
  const { type } = variable;
  const [start, end, step] = [loop.start, loop.end, loop.step].map(context.wordsOf);
  storeValue(context, variable, start);
  const trips = arithmetic.wholeSteps(type, arithmetic.add(type, arithmetic.subtract(type, end, start), step), step);
  const count = loop.runsAtLeastOnce
    ? code.compute('ifMinus', code.compute('subtract', trips, code.s(1)), code.s(1), trips)
    : trips;
  const lowerBody = (): void => {
    loopDepths.set(variable.variable, loopDepths.size + 1);
    lowerStatements();
    loopDepths.delete(variable.variable);
  };
  if (loop.isEntered) {
    if (settings.vectorises) context.routine.loopNotes.push({ line: code.line, obstacle: 'something jumps into it' });
    enteredLoop(context, loop, count, step, lowerBody);
    return;
  }
  const isPlain =
    type === 'integer' &&
    !loop.hasCalls &&
    !loop.changesVariable &&
    !variable.variable.isEquivalenced &&
    variable.variable.home.kind !== 'pointee';
  const after = code.newLabel();
  const { line } = code;
  code.branch('minus', code.compute('subtract', count, code.s(1)), after);
  if (isPlain && settings.optimise) registerLoop(context, loop, count, start, step, lowerBody);
  else {
    code.loop(count, [], vectorisingOf(loop), (): void => {
      lowerBody();
      code.line = line;
      advance(context, loop, step);
    });
  }
  code.label(after);
}
