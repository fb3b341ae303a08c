// A region as one WebAssembly function.
//
// WebAssembly has no goto, so the blocks stand in order inside nested constructs: a forward jump is a branch out of
// one, and a backward jump goes round a loop and through a table. Each block first checks that the budget covers it and
// that memory still holds the instructions that it was made from. Whatever is unusual, be it a fault or the last of the
// budget, ends the function just before the instruction, so that the interpreter has the last word.
import { B_AT } from '@coslib/word/library';
import {
  DECLINED,
  ERROR_EXIT,
  EXECUTED_AT,
  FIELD_LENGTH_AT,
  HEADER_BYTES,
  P_AT,
  RUNNING,
  STALE,
  STOPPED_AT,
} from '../state.ts';
import {
  BLOCK,
  BUDGET,
  CPU,
  FIRST_A,
  FIRST_S,
  FUNCTION_TYPE,
  GRANTED,
  IMPORTS,
  LIMIT,
  LOCALS,
  P,
  STOP,
  type Surroundings,
} from './frame.ts';
import { readRegisters, translateInstruction, writeBackA, writeBackS } from './instructions.ts';
import { type Block, isBranch, MASK_24, type Region, type Step, targetOf } from './region.ts';
import { Body, MEMORY, moduleOf, W } from './wasm.ts';

export interface Translation {
  readonly binary: Uint8Array<ArrayBuffer>;
  /** The field must have at least this many words. */
  readonly leastWords: number;
}

/** A return looks among at most this many places for one in the region. */
const MOST_RETURNS = 24;

class FunctionWriter implements Surroundings {
  readonly body: Body = new Body();
  readonly memory: number;
  code: Surroundings['code'] = { first: 0, end: 0 };
  leastWords = 0;
  readonly #words: BigUint64Array;
  readonly #region: Region;
  readonly #indexes: ReadonlyMap<number, number>;
  #block = 0;
  #step!: Step;
  /** The instructions of the block from the present one on, which have been paid for. */
  #left = 0;

  constructor(words: BigUint64Array, region: Region) {
    this.#words = words;
    this.#region = region;
    this.memory = words.byteOffset;
    this.#indexes = new Map(region.blocks.map(([{ at }], index) => [at, index]));
  }

  needWord(address: number): void {
    this.leastWords = Math.max(this.leastWords, address + 1);
  }

  declineIf(): void {
    this.body.open('if');
    this.#leave(this.#step.at, DECLINED, this.#left);
    this.body.close();
  }

  stopIf(): void {
    this.body.tee(STOP).open('if');
    this.#stopAfter(undefined);
    this.body.close();
  }

  write(): void {
    const { body } = this;
    const { blocks } = this.#region;
    readRegisters(body);
    body
      .get(BUDGET)
      .set(GRANTED)
      .i32(0)
      .memory(MEMORY.i32Load, this.memory - HEADER_BYTES + FIELD_LENGTH_AT)
      .set(LIMIT);
    body.open('block', 'exit').open('loop', 'table');
    for (let index = blocks.length - 1; index >= 0; index--) body.open('block', index);
    body.get(BLOCK).branchTable(blocks.map((_, index) => index));
    for (const [index, block] of blocks.entries()) {
      this.#block = index;
      body.close().open('loop', 'again');
      this.#writeBlock(block);
      body.close();
    }
    body.close().close();
    for (let register = 0; register < 8; register++) {
      writeBackA(body, register);
      writeBackS(body, register);
    }
    body.get(CPU).get(P).memory(MEMORY.i32Store, P_AT);
    body
      .get(CPU)
      .get(CPU)
      .memory(MEMORY.i64Load, EXECUTED_AT)
      .get(GRANTED)
      .get(BUDGET)
      .op(W.i32Sub, W.extendU, W.i64Add);
    body.memory(MEMORY.i64Store, EXECUTED_AT).get(STOP);
  }

  /** Ends the function at an address, giving back what was paid for instructions that did not run. */
  #leave(at: number, stop: number | undefined, refund: number): void {
    const { body } = this;
    if (refund > 0) body.get(BUDGET).i32(refund).op(W.i32Add).set(BUDGET);
    if (stop !== undefined) body.i32(stop).set(STOP);
    body.i32(at).set(P).branch('exit');
  }

  #stopAfter(stop: number | undefined): void {
    this.body.get(CPU).i32(this.#step.at).memory(MEMORY.i32Store, STOPPED_AT);
    this.#leave(this.#step.next, stop, this.#left - 1);
  }

  #goTo(at: number): void {
    const index = this.#indexes.get(at);
    if (index === undefined) this.#leave(at, RUNNING, 0);
    else if (index >= this.#block) this.body.branch(index === this.#block ? 'again' : index);
    else this.body.i32(index).set(BLOCK).branch('table');
  }

  /** Leaves on the stack whether any parcel from `start` to before `end` has changed. */
  #compareCode(start: number, end: number): void {
    const { body } = this;
    body.i64(0);
    for (let word = start >> 2; 4 * word < end; word++) {
      const [before, after] = [Math.max(0, start - 4 * word), Math.max(0, 4 * word + 4 - end)];
      body
        .i32(0)
        .memory(MEMORY.i64Load, this.memory + 8 * word)
        .i64(this.#words[word])
        .op(W.i64Xor);
      if (after > 0) body.i64(16 * after).op(W.i64ShrU);
      if (before > 0) body.i64(16 * (before + after)).op(W.i64Shl);
      body.op(W.i64Or);
      this.needWord(word);
    }
    body.i64(0).op(W.i64Ne);
  }

  #writeBlock(block: Block): void {
    const { body } = this;
    const [{ at }] = block;
    const { next } = block[block.length - 1];
    this.#compareCode(at, next);
    body.open('if');
    this.#leave(at, STALE, 0);
    body.close().get(BUDGET).i32(block.length).op(W.i32Sub).tee(BUDGET).i32(0).op(W.i32LeS).open('if');
    this.#leave(at, DECLINED, block.length);
    body.close();
    for (const [i, step] of block.entries()) {
      [this.#step, this.#left] = [step, block.length - i];
      this.code = { first: step.next >> 2, end: step.next === next ? step.next >> 2 : (next + 3) >> 2 };
      if (isBranch(step)) this.#writeBranch(step);
      else if (step.opcode === 0 || (step.opcode >= 0o5 && step.opcode <= 0o7)) {
        this.#writeJump(step);
        return;
      } else translateInstruction(this, step);
    }
    this.#goTo(next);
  }

  /** 010 to 017 test A0 or S0, for zero or for its sign, either way round. */
  #writeBranch(step: Step): void {
    const { body } = this;
    const { opcode } = step;
    if (opcode & 4)
      body
        .get(FIRST_S)
        .i64(0)
        .op(opcode & 2 ? W.i64LtS : W.i64Ne);
    else
      body
        .get(FIRST_A)
        .i32(opcode & 2 ? 1 << 23 : MASK_24)
        .op(W.i32And);
    if ((opcode & 1) === 0) body.op(W.i32Eqz);
    body.open('if');
    this.#goTo(targetOf(step));
    body.close();
  }

  #writeJump(step: Step): void {
    const { body } = this;
    if (step.opcode === 0) this.#stopAfter(ERROR_EXIT);
    else if (step.opcode === 0o5) {
      body
        .get(CPU)
        .memory(MEMORY.i32Load, B_AT + 4 * (step.parcel & 63))
        .i32(MASK_24)
        .op(W.i32And)
        .set(P);
      for (const at of this.#region.returns.slice(0, MOST_RETURNS)) {
        body.get(P).i32(at).op(W.i32Eq).open('if');
        this.#goTo(at);
        body.close();
      }
      body.i32(RUNNING).set(STOP).branch('exit');
    } else {
      if (step.opcode === 0o7) body.get(CPU).i32(step.next).memory(MEMORY.i32Store, B_AT);
      this.#goTo(targetOf(step));
    }
  }
}

export function translateRegion(words: BigUint64Array, region: Region): Translation {
  const writer = new FunctionWriter(words, region);
  writer.write();
  return { binary: moduleOf(IMPORTS, FUNCTION_TYPE, LOCALS, writer.body), leastWords: writer.leastWords };
}
