// Keeps temporaries in registers. As in CFT's code, the few A and S registers are a cache for the many B and T
// registers, which survive calls. A temporary that is needed beyond a label goes to its B or T register as soon as it
// is set. Any other goes there only when its register is wanted. If B and T run out, the frame takes their place.
import type { Bank, Site, Temp } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';
import type { FlatCode } from './lifetimes.ts';
import { type MachineCode, OP } from './machine-code.ts';
import type { MemoryAccess } from './memory-access.ts';

/** A B or T register's number, or words of the frame. */
type Home = number | Site;

/** A0 and S0 cannot be operands, and A6 and A7 have other work. */
const USABLE: Readonly<Record<Bank, readonly number[]>> = {
  A: [1, 2, 3, 4, 5],
  S: [1, 2, 3, 4, 5, 6, 7],
  V: [1, 2, 3, 4, 5, 6, 7, 0],
};
export const FIRST_FREE_B = 3;
/** A callee keeps B01 to B65 and T00 to T67. */
const HOME_LIMITS: Readonly<Record<Bank, number>> = { A: 0o66, S: 0o70, V: 0 };
const BANKS: readonly Bank[] = ['A', 'S', 'V'];

export class Registers {
  /** The first B and T registers that have not been used. */
  readonly nextHomes: Record<Bank, number> = { A: FIRST_FREE_B, S: 0, V: 0 };
  readonly #code: MachineCode;
  readonly #memory: MemoryAccess;
  readonly #routine: Routine;
  readonly #flat: FlatCode;
  readonly #holders: Record<Bank, (Temp | undefined)[]> = { A: [], S: [], V: [] };
  /** When each register was last named. Those of the present instruction cannot be taken. */
  readonly #named: Record<Bank, number[]> = { A: Array(8).fill(-1), S: Array(8).fill(-1), V: Array(8).fill(-1) };
  readonly #freeHomes: Record<Bank, Home[]> = { A: [], S: [], V: [] };
  readonly #homes = new Map<Temp, Home>();
  /** By instruction, the temporaries whose homes are free after it. */
  readonly #expiries = new Map<number, Temp[]>();
  #at = 0;

  constructor(code: MachineCode, memory: MemoryAccess, routine: Routine, flat: FlatCode) {
    this.#code = code;
    this.#memory = memory;
    this.#routine = routine;
    this.#flat = flat;
  }

  /** Moves on to the next instruction. */
  advance(): void {
    for (const temp of this.#expiries.get(this.#at) ?? []) {
      this.#freeHomes[temp.bank].push(this.#homes.get(temp) as Home);
      this.#homes.delete(temp);
    }
    this.#expiries.delete(this.#at++);
  }

  /** A register that holds a temporary. */
  read(temp: Temp): number {
    const { bank } = temp;
    let register = this.#holders[bank].indexOf(temp);
    if (register < 0) {
      register = this.#take(bank);
      this.copyTo(register, temp);
      this.#holders[bank][register] = temp;
    }
    this.#named[bank][register] = this.#at;
    return register;
  }

  /** A register for an instruction's result. It may be that of an input which is needed no more. */
  write(temp: Temp, inputs: readonly Temp[] = []): number {
    const holders = this.#holders[temp.bank];
    const spent = inputs.find(
      (input) => input.bank === temp.bank && (input === temp || !this.#isNeededLater(input)) && holders.includes(input),
    );
    const register = spent ? holders.indexOf(spent) : this.#take(temp.bank);
    this.define(temp, register);
    return register;
  }

  /** Notes that a register has, or is about to have, a temporary's new value. */
  define(temp: Temp, register: number): void {
    const holders = this.#holders[temp.bank];
    if (holders.includes(temp)) holders[holders.indexOf(temp)] = undefined;
    holders[register] = temp;
    this.#named[temp.bank][register] = this.#at;
  }

  /** To be called once an instruction has set a temporary. */
  settle(temp: Temp): void {
    if (this.#flat.passesLabel[temp.id]) this.#sendHome(temp, this.#holders[temp.bank].indexOf(temp));
  }

  /** Puts a temporary's value in a register, which is not noted as holding it. */
  copyTo(register: number, temp: Temp): void {
    const [code, memory] = [this.#code, this.#memory];
    const { bank, constant } = temp;
    const source = this.#holders[bank].indexOf(temp);
    const home = this.#homes.get(temp) as Home;
    if (source === register) return;
    if (source >= 0) code.short({ A: OP.addA, S: OP.orS, V: OP.orV }[bank], register, 0, source);
    else if (constant !== undefined) {
      if (bank === 'A') code.setA(register, Number(constant));
      else memory.setS(register, constant);
    } else if (typeof home === 'number') code.short(bank === 'A' ? OP.bToA : OP.tToS, register, 0, home);
    else if (bank !== 'V') memory.transfer(bank === 'A' ? OP.loadA : OP.loadS, register, home);
    else {
      memory.setAddress(0, home);
      code.short(OP.loadV, register, 0, 0);
    }
  }

  /** Saves what is needed after a call, and puts its inputs in registers 1, 2, ... */
  prepareCall(inputs: readonly Temp[]): void {
    for (const bank of BANKS)
      for (const [register, temp] of this.#holders[bank].entries())
        if (temp && this.#isNeededLater(temp)) this.#save(temp, register);
    this.placeInOrder(inputs);
  }

  placeInOrder(inputs: readonly Temp[]): void {
    for (const [i, input] of inputs.entries()) {
      const holders = this.#holders[input.bank];
      const displaced = holders[i + 1];
      if (displaced === input) continue;
      if (displaced && inputs.includes(displaced, i + 1)) this.#save(displaced, i + 1);
      holders[i + 1] = undefined;
      this.copyTo(i + 1, input);
    }
  }

  /** After a call or at a label, no register is known to hold anything. */
  forget(): void {
    for (const bank of BANKS) this.#holders[bank].length = 0;
  }

  #isNeededLater(temp: Temp): boolean {
    return this.#flat.lastUses[temp.id] > this.#at;
  }

  /** Frees a register: one that holds nothing of use, or else the one that was named longest ago. */
  #take(bank: Bank): number {
    const [holders, named] = [this.#holders[bank], this.#named[bank]];
    let oldest = -1;
    for (const register of USABLE[bank]) {
      const holder = holders[register];
      if (holder === undefined || this.#flat.lastUses[holder.id] < this.#at) return register;
      if (named[register] < this.#at && (oldest < 0 || named[register] < named[oldest])) oldest = register;
    }
    this.#save(holders[oldest] as Temp, oldest);
    holders[oldest] = undefined;
    return oldest;
  }

  #save(temp: Temp, register: number): void {
    if (temp.constant === undefined && !this.#homes.has(temp)) this.#sendHome(temp, register);
  }

  #sendHome(temp: Temp, register: number): void {
    const { bank } = temp;
    const home = this.#homes.get(temp) ?? this.#findHome(temp);
    if (typeof home === 'number') this.#code.short(bank === 'A' ? OP.aToB : OP.sToT, register, 0, home);
    else if (bank !== 'V') this.#memory.transfer(bank === 'A' ? OP.storeA : OP.storeS, register, home);
    else {
      this.#memory.setAddress(0, home);
      this.#code.short(OP.storeV, 0, register, 0);
    }
  }

  #findHome(temp: Temp): Home {
    const { bank, id } = temp;
    const free = this.#freeHomes[bank];
    const inRegister = free.findLastIndex((home) => typeof home === 'number');
    let home: Home;
    if (inRegister >= 0) [home] = free.splice(inRegister, 1);
    else if (this.nextHomes[bank] < HOME_LIMITS[bank]) home = this.nextHomes[bank]++;
    else home = free.pop() ?? this.#routine.addSlot(bank === 'V' ? 64 : 1);
    this.#homes.set(temp, home);
    const last = this.#flat.lastUses[id];
    this.#expiries.set(last, [...(this.#expiries.get(last) ?? []), temp]);
    return home;
  }
}
