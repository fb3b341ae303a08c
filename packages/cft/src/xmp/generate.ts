// The last stage but one: from the intermediate form to X-MP instructions.
import type { Instruction, Temp, Test } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';
import { type FlatCode, flatCodeOf } from './lifetimes.ts';
import { Linkage, SCRATCH_B } from './linkage.ts';
import { MachineCode, OP, type Piece } from './machine-code.ts';
import { FRAME_A, MemoryAccess, SCRATCH_A } from './memory-access.ts';
import { type Emitter, emitOperation, isOneInstruction } from './operations.ts';
import { Registers } from './registers.ts';

export interface Generated {
  readonly pieces: readonly Piece[];
  /** The words of the frame that come before its offset 0. */
  readonly saveWords: number;
}

type Of<Kind extends Instruction['kind']> = Extract<Instruction, { kind: Kind }>;

/** In the order of the conditional jumps' codes. */
const TESTS: readonly Test[] = ['zero', 'nonzero', 'plus', 'minus'];

class Generator implements Emitter {
  readonly code: MachineCode;
  readonly registers: Registers;
  readonly exit: number;
  readonly #routine: Routine;
  readonly #memory: MemoryAccess;
  readonly #flat: FlatCode;
  /** What the last instruction left in S0 for a branch. */
  #tested: Temp | undefined;

  constructor(routine: Routine) {
    this.#routine = routine;
    this.#flat = flatCodeOf(routine.code);
    this.code = new MachineCode(routine.code.line);
    this.#memory = new MemoryAccess(this.code, routine);
    this.registers = new Registers(this.code, this.#memory, routine, this.#flat);
    this.exit = this.newLabel();
  }

  newLabel(): number {
    return this.#routine.code.newLabel();
  }

  run(): void {
    const { instructions, lastUses } = this.#flat;
    for (const [at, instruction] of instructions.entries()) {
      const { inputs, outputs } = instruction;
      const next = instructions[at + 1];
      this.code.line = instruction.line;
      if (instruction.kind === 'compute') {
        const [output] = outputs;
        const isOnlyTested =
          next?.kind === 'branch' &&
          next.inputs[0] === output &&
          lastUses[output.id] === at + 1 &&
          !inputs.includes(output);
        this.#tested =
          isOnlyTested && output.bank === 'S' && isOneInstruction(instruction.operation) ? output : undefined;
        emitOperation(this, instruction.operation, inputs, output, this.#tested !== undefined);
      } else this.#emit(instruction, next === undefined);
      for (const output of outputs) this.registers.settle(output);
      this.registers.advance();
    }
  }

  #emit(instruction: Exclude<Instruction, { kind: 'compute' }>, isLast: boolean): void {
    const { code, registers } = this;
    const { inputs, outputs } = instruction;
    switch (instruction.kind) {
      case 'load':
      case 'store':
        this.#transfer(instruction);
        break;
      case 'address':
        if ('block' in instruction.target) this.#memory.setAddress(registers.write(outputs[0]), instruction.target);
        else code.setA(registers.write(outputs[0]), instruction.target);
        break;
      case 'label':
        registers.forget();
        code.label(instruction.label);
        // The library may have jumped here, to an END= or ERR= label.
        if (this.#routine.exitLabels.has(instruction.label)) this.#findFrame();
        break;
      case 'jump':
        code.jump(OP.jump, instruction.label);
        break;
      case 'branch':
        if (inputs[0] !== this.#tested) registers.copyTo(0, inputs[0]);
        code.jump(
          (inputs[0].bank === 'A' ? OP.jumpIfA0Zero : OP.jumpIfS0Zero) + TESTS.indexOf(instruction.test),
          instruction.label,
        );
        break;
      case 'call':
        this.#call(instruction);
        break;
      case 'enter':
        registers.forget();
        code.pieces.push({ kind: 'entry', name: instruction.name, line: instruction.line });
        break;
      case 'leave':
        registers.placeInOrder(inputs);
        registers.forget();
        if (!isLast) code.jump(OP.jump, this.exit);
        break;
      case 'length':
        code.short(OP.setVectorLength, 0, 0, registers.read(inputs[0]));
        break;
    }
  }

  #transfer({ kind, memory, inputs, outputs }: Of<'load' | 'store'>): void {
    const { code, registers } = this;
    const isLoad = kind === 'load';
    const value = isLoad ? outputs[0] : inputs[inputs.length - 1];
    const index = inputs[0].constant === 0n ? 0 : registers.read(inputs[0]);
    if (value.bank !== 'V') {
      const opcode = value.bank === 'A' ? (isLoad ? OP.loadA : OP.storeA) : isLoad ? OP.loadS : OP.storeS;
      this.#memory.transfer(opcode, isLoad ? registers.write(value, inputs) : registers.read(value), memory, index);
      return;
    }
    const isScattered = Number(inputs[1].bank === 'V');
    const stride = inputs[1].constant === 1n ? 0 : registers.read(inputs[1]);
    const vector = isLoad ? registers.write(value) : registers.read(value);
    this.#memory.setAddress(0, memory, index);
    if (isLoad) code.short(OP.loadV, vector, isScattered, stride);
    else code.short(OP.storeV, isScattered, vector, stride);
  }

  #call({ name, parcels, list, inputs, outputs }: Of<'call'>): void {
    const { code, registers } = this;
    registers.prepareCall(inputs);
    this.#memory.setAddress(SCRATCH_A, list);
    if (name !== undefined) code.long(OP.returnJump, 0, { external: name, offset: parcels });
    else {
      // No instruction calls through a register, so B00 is set by hand. The callee's address is in A1.
      const back = this.newLabel();
      code.short(OP.aToB, 1, 0, SCRATCH_B);
      code.setA(1, { label: back });
      code.short(OP.aToB, 1, 0, 0);
      code.short(OP.jumpToB, 0, 0, SCRATCH_B);
      code.label(back);
    }
    registers.forget();
    this.#findFrame();
    for (const [i, output] of outputs.entries()) registers.define(output, i + 1);
  }

  #findFrame(): void {
    if (this.#routine.hasStack) this.code.short(OP.bToA, FRAME_A, 0, 2);
  }
}

/** The entries' and the return's own code is made last, when the registers that they must save are known. */
export function generate(routine: Routine): Generated {
  const generator = new Generator(routine);
  generator.run();
  const body = generator.code.pieces;
  const code = new MachineCode(generator.code.line);
  const { A, S } = generator.registers.nextHomes;
  const linkage = new Linkage(code, routine, A, S);
  for (const piece of body) {
    code.pieces.push(piece);
    if (piece.kind !== 'entry') continue;
    const label = generator.newLabel();
    code.line = piece.line;
    code.label(label);
    linkage.enter({ label, inWords: true });
  }
  code.line = generator.code.line;
  code.label(generator.exit);
  linkage.leave();
  return { pieces: code.pieces, saveWords: linkage.saveWords };
}
