// The instructions for each operation. In a j or k field, register 0 is a constant: Aj, Sj are 0, and Ak is 1.
import type { Operation, Temp } from '../ir/ir.ts';
import { type MachineCode, OP } from './machine-code.ts';
import type { Registers } from './registers.ts';

export interface Emitter {
  readonly code: MachineCode;
  readonly registers: Registers;
  newLabel(): number;
}

/** `Si Sj op Sk` and `Vi Sj op Vk`. The code after the latter is `Vi Vj op Vk`. */
const WORD_CODES: Readonly<Partial<Record<Operation, readonly [scalar: number, vector: number]>>> = {
  and: [0o44, 0o140],
  or: [0o51, 0o142],
  xor: [0o46, 0o144],
  eqv: [0o47, Number.NaN],
  add: [0o60, 0o154],
  subtract: [0o61, 0o156],
  floatAdd: [0o62, 0o170],
  floatSubtract: [0o63, 0o172],
  floatMultiply: [0o64, 0o160],
  roundedMultiply: [0o66, 0o164],
  iterate: [0o67, 0o166],
};
const [ZERO_TEST, NONZERO_TEST, PLUS_TEST, MINUS_TEST] = [0, 1, 2, 3];

/** Whether an operation on words is one instruction, which can therefore put its result straight in S0. */
export const isOneInstruction = (operation: Operation): boolean => operation in WORD_CODES;

const fieldJ = ({ registers }: Emitter, temp: Temp): number => (temp.constant === 0n ? 0 : registers.read(temp));
const fieldAk = ({ registers }: Emitter, temp: Temp): number => (temp.constant === 1n ? 0 : registers.read(temp));

function onAddresses(emitter: Emitter, operation: Operation, inputs: readonly Temp[], output: Temp): void {
  const { code, registers } = emitter;
  const [x, y] = inputs;
  if (operation === 'argumentList') code.short(OP.bToA, registers.write(output), 0, 1);
  else if (x.bank === 'S') {
    const source = registers.read(x);
    code.short(
      operation === 'narrow' ? OP.sToA : operation === 'countOnes' ? OP.countOnes : OP.leadingZeros,
      registers.write(output),
      source,
      0,
    );
  } else {
    const [j, k] = [fieldJ(emitter, x), fieldAk(emitter, y)];
    code.short(
      operation === 'add' ? OP.addA : operation === 'subtract' ? OP.subtractA : OP.multiplyA,
      registers.write(output, inputs),
      j,
      k,
    );
  }
}

function shiftScalar(emitter: Emitter, isLeft: boolean, [word, count]: readonly Temp[], output: Temp): void {
  const { code, registers } = emitter;
  const places =
    count.constant !== undefined && count.constant > 0n && count.constant < 64n ? Number(count.constant) : undefined;
  const [source, counter] = [registers.read(word), places ? 0 : registers.read(count)];
  const result = registers.write(output, [word]);
  if (result !== source) code.short(OP.orS, result, 0, source);
  if (places) code.short(isLeft ? OP.shiftLeft : OP.shiftRight, result, 0, isLeft ? places : 64 - places);
  else code.short(isLeft ? OP.shiftLeftByA : OP.shiftRightByA, result, 0, counter);
}

/** The result starts as one choice, and a jump passes over the move of the other. */
function chooseScalar(emitter: Emitter, operation: Operation, inputs: readonly Temp[], output: Temp): void {
  const { code, registers } = emitter;
  registers.copyTo(0, inputs[0]);
  const [ifPassed, otherwise] = [registers.read(inputs[1]), registers.read(inputs[2])];
  const result = registers.write(output, inputs);
  const startsPassed = result === ifPassed;
  const tests = operation === 'ifZero' ? [ZERO_TEST, NONZERO_TEST] : [MINUS_TEST, PLUS_TEST];
  const after = emitter.newLabel();
  if (!startsPassed && result !== otherwise) code.short(OP.orS, result, 0, otherwise);
  code.jump(OP.jumpIfS0Zero + tests[startsPassed ? 0 : 1], after);
  code.short(OP.orS, result, 0, startsPassed ? otherwise : ifPassed);
  code.label(after);
}

/** Only the first operand of a vector operation can be a scalar. The result never shares a register with an operand. */
function onVectors(emitter: Emitter, operation: Operation, inputs: readonly Temp[], output: Temp): void {
  const { code, registers } = emitter;
  const isShift = operation === 'shiftLeft' || operation === 'shiftRight';
  const [x, y, z] = inputs.map((input, i) => (isShift && i === 1 ? fieldAk(emitter, input) : fieldJ(emitter, input)));
  const result = registers.write(output);
  if (isShift) code.short(operation === 'shiftLeft' ? OP.shiftLeftV : OP.shiftRightV, result, x, y);
  else if (operation === 'reciprocal') code.short(OP.reciprocalV, result, x, 0);
  else if (operation === 'spread') {
    code.short(OP.xorV, result, result, result);
    if (x !== 0) code.short(OP.orV, result, x, result);
  } else if (operation === 'ifMinus' || operation === 'ifZero') {
    code.short(OP.testV, 0, x, operation === 'ifZero' ? ZERO_TEST : MINUS_TEST);
    code.short(OP.mergeV + Number(inputs[1].bank === 'V'), result, y, z);
  } else code.short((WORD_CODES[operation] as readonly number[])[1] + Number(inputs[0].bank === 'V'), result, x, y);
}

/** With `isForTest`, the result of an operation that `isOneInstruction` goes to S0 alone. */
export function emitOperation(
  emitter: Emitter,
  operation: Operation,
  inputs: readonly Temp[],
  output: Temp,
  isForTest: boolean,
): void {
  const { code, registers } = emitter;
  const [x, y] = inputs;
  if (operation === 'move') {
    const source = registers.read(x);
    const result = registers.write(output, inputs);
    if (result !== source) code.short(output.bank === 'A' ? OP.addA : OP.orS, result, 0, source);
  } else if (output.bank === 'A') onAddresses(emitter, operation, inputs, output);
  else if (output.bank === 'V') onVectors(emitter, operation, inputs, output);
  else if (operation === 'shiftLeft' || operation === 'shiftRight')
    shiftScalar(emitter, operation === 'shiftLeft', inputs, output);
  else if (operation === 'ifMinus' || operation === 'ifZero') chooseScalar(emitter, operation, inputs, output);
  else if (operation === 'widen') {
    const source = registers.read(x);
    code.short(OP.aToS, registers.write(output), 1, source);
  } else if (operation === 'element') {
    const [vector, index] = [registers.read(x), registers.read(y)];
    code.short(OP.elementToS, registers.write(output), vector, index);
  } else {
    const [j, k] = [fieldJ(emitter, x), y ? registers.read(y) : 0];
    code.short(WORD_CODES[operation]?.[0] ?? OP.reciprocal, isForTest ? 0 : registers.write(output, inputs), j, k);
  }
}
