// Turns forward jumps into masks (Allen, Kennedy, Porterfield and Warren, 1983). Every element then goes through all
// the code, and a mask, whose sign bits are set for the elements that would have got there, keeps the others harmless.
import type { Temp, Test } from '../../ir/ir.ts';
import { type Lanes, Obstacle, type Strip } from './strip.ts';

/** With more, most of the work would be thrown away. */
const MOST_BRANCHES = 4;

export class Conditions {
  /** Undefined where every element is. */
  mask: Temp | undefined;
  readonly #strip: Strip;
  /** By label, the elements that have jumped there. */
  readonly #waiting = new Map<number, Temp>();
  #branches = 0;

  constructor(strip: Strip) {
    this.#strip = strip;
  }

  branch(test: Test, tested: Lanes, label: number): void {
    const strip = this.#strip;
    const ones = strip.code.s(-1);
    if (++this.#branches > MOST_BRANCHES) throw new Obstacle('it has too many conditions');
    const word = strip.vectorOf(tested);
    const isZeroOrMinus =
      test === 'zero' || test === 'nonzero' ? strip.compute('ifZero', word, ones, strip.code.s(0)) : word;
    const opposite = strip.compute('xor', ones, isZeroOrMinus);
    const [taken, other] = (
      test === 'zero' || test === 'minus' ? [isZeroOrMinus, opposite] : [opposite, isZeroOrMinus]
    ).map((mask) => (this.mask ? strip.compute('and', this.mask, mask) : mask));
    this.#send(taken, label);
    this.mask = other;
  }

  jump(label: number): void {
    const strip = this.#strip;
    this.#send(this.mask ?? strip.vectorOf(strip.code.s(-1)), label);
    this.mask = strip.vectorOf(strip.code.s(0));
  }

  label(label: number): void {
    const arriving = this.#waiting.get(label);
    this.#waiting.delete(label);
    if (this.#waiting.size === 0) this.mask = undefined;
    else if (arriving) this.mask = this.#strip.compute('or', this.mask as Temp, arriving);
  }

  /** A value where the mask is set, and another elsewhere. */
  merge(value: Lanes, otherwise: Lanes): Lanes {
    const strip = this.#strip;
    return this.mask ? strip.compute('ifMinus', this.mask, strip.operandOf(value), strip.operandOf(otherwise)) : value;
  }

  #send(mask: Temp, label: number): void {
    const earlier = this.#waiting.get(label);
    this.#waiting.set(label, earlier ? this.#strip.compute('or', earlier, mask) : mask);
  }
}
