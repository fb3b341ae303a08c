// The pseudo-instructions that say where things go. A block has two counters. The origin counter is where the next bit
// will be loaded. The location counter is the address that a label there gets; the two differ only after LOC, in code
// that the program will move before it runs it.
import { MOST_WORDS } from '../machine/memory.ts';
import type { Operation } from './context.ts';
import type { ModuleBuilder } from './module-builder.ts';
import { Section } from './section.ts';
import { Fault, type Field, optionalOperand, splitList } from './statement.ts';
import { baseOf, inUnit } from './value.ts';

/** The block that an address lies in, and the word there. A plain number is one only in an absolute program. */
function wordAt(module: ModuleBuilder, field: Field): [Section, number] {
  const given = module.value(field);
  if (given.unit === 'real' || (given.unit === 'parcel' && given.number % 4n !== 0n))
    throw new Fault(field, `${field.text} is not the address of a word`);
  const { number } = inUnit(given, 'word');
  const block = baseOf(field, given) ?? module.absoluteSection;
  if (!(block instanceof Section)) {
    const mend = block ? '' : '; a plain number needs ABS after IDENT';
    throw new Fault(field, `${field.text} is not an address in this module${mend}`);
  }
  if (number < 0 || number > MOST_WORDS) throw new Fault(field, `${field.text} lies outside its block`);
  return [block, Number(number)];
}

const origin: Operation = ({ module }, statement): void => {
  const operand = optionalOperand(statement);
  module.section.alignTo(64);
  const [section, word] = operand.text === '' ? [module.section, 0] : wordAt(module, operand);
  module.continueIn(section);
  section.moveTo(64 * word);
  section.setLocation(undefined);
};

const location: Operation = ({ module }, statement): void => {
  const operand = optionalOperand(statement);
  module.section.alignTo(64);
  const value = operand.text === '' ? undefined : module.value(operand);
  if (value?.unit === 'real') throw new Fault(operand, `${operand.text} is not an address`);
  module.section.setLocation(value && inUnit(value, 'word'));
};

/** Moves to a bit of the present word or parcel, forward or back. `bits` itself is the start of the next one. */
const bitPosition =
  (bits: number): Operation =>
  ({ module }, statement): void => {
    const operand = optionalOperand(statement);
    const { section } = module;
    const position = operand.text === '' ? 0 : module.decimalCount(operand, 0, bits);
    section.moveTo(section.bit - (section.bit % bits) + position);
  };

/** `REP count,source,step,size`: copies of `size` words, each `step` words after the last. No counter moves. */
const replicate: Operation = ({ module }, { operand }): void => {
  const [count = operand, ...others] = splitList(operand);
  const [source, step, size] = others.map((field) => (field.text === '' ? undefined : field));
  const copies = module.count(count, 0, MOST_WORDS);
  const length = size ? module.count(size, 1, MOST_WORDS) : 1;
  const stride = step ? module.count(step, length, MOST_WORDS) : length;
  const [section, first] = source
    ? wordAt(module, source)
    : [module.section, Math.ceil(module.section.bit / 64) - length];
  if (first < 0 || first + length > section.length)
    throw new Fault(source ?? operand, 'REP needs words before it to copy');
  section.replicate(first, length, stride, copies);
};

export function placementOperations(): Record<string, Operation> {
  return {
    ABS: ({ module }, { result }): void => module.makeAbsolute(result),
    ORG: origin,
    LOC: location,
    BITW: bitPosition(64),
    BITP: bitPosition(16),
    REP: replicate,
  };
}
