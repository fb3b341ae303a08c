// Calls by address: the word that each kind of argument puts in the list.
import { textToWord, textToWords } from '@coslib/word/library';
import { referenceTo } from '../check/types.ts';
import type { Argument, Expression, Format, Group, Procedure, Type, Variable } from '../check/unit.ts';
import type { Site, Temp } from '../ir/ir.ts';
import { descriptorOf, inMemory, locateCharacters } from './characters.ts';
import type { Context } from './context.ts';
import {
  callByAddress,
  inRegister,
  type ListWord,
  makeTable,
  wordForLocation,
  wordForSite,
  wordForValue,
} from './lists.ts';
import { boundOf, extentOf, locate } from './locations.ts';

/** An I/O call lands 3 parcels further past its entry for each step along this list. */
const ITEM_TYPES: readonly Type[] = ['boolean', 'integer', 'real', 'double', 'complex', 'logical', 'character'];
/** The same types, as a NAMELIST table numbers them. */
const TYPE_CODES: readonly number[] = [0, 1, 2, 19, 20, 5, 6];

const formatSites = new WeakMap<Format, Site>();

export const parcelsForType = (type: Type): number => 3 * ITEM_TYPES.indexOf(type);

/** As CFT did, this puts the label in the word before the text, and passes the address of that word. */
function wordForFormat({ routine }: Context, format: Format): ListWord {
  const site =
    formatSites.get(format) ??
    routine.addTable([...textToWords(String(format.label).padStart(8) + format.text, ' ')].map((bits) => ({ bits })));
  formatSites.set(format, site);
  return { bits: 0n, plus: site };
}

function sizeOf(context: Context, array: Variable): Temp {
  const { code } = context;
  return code.compute(
    'widen',
    array.bounds.reduce((size, _, i) => code.compute('multiply', size, extentOf(context, array, i)), code.a(1)),
  );
}

/** The group's name; then each member's name, argument word, type, rank and bounds; and a zero word. */
function wordForGroup(context: Context, { name, members }: Group): ListWord {
  const { code } = context;
  const fixed = (bits: bigint | number): ListWord => ({ bits: BigInt(bits) });
  const nameWords = (text: string): ListWord[] =>
    text.length <= 8
      ? [fixed(textToWord(text))]
      : [
          wordForValue(
            context,
            [...textToWords(text), 0n].map((word) => code.s(word)),
          ),
        ];
  const rows = members.flatMap((member) => [
    ...nameWords(member.name),
    wordForData(context, referenceTo(member)),
    fixed(TYPE_CODES[ITEM_TYPES.indexOf(member.type)]),
    fixed(member.bounds.length),
    ...member.bounds
      .flatMap(({ lower, upper }) => [lower, upper as Expression])
      .map((bound) => {
        const value = code.compute('widen', boundOf(context, bound));
        return value.constant === undefined ? value : fixed(value.constant);
      }),
  ]);
  return wordForSite(context, makeTable(context, [...nameWords(name), ...rows, fixed(0)]));
}

function wordForData(context: Context, value: Expression): ListWord {
  if (value.type === 'character') return descriptorOf(context, inMemory(context, context.textOf(value)));
  if (value.kind === 'reference' && value.variable.home.kind !== 'bound')
    return wordForLocation(context, locate(context, value));
  const words = context.wordsOf(value);
  return wordForValue(context, value.kind === 'constant' && value.hollerith ? [...words, context.code.s(0)] : words);
}

function wordFor(context: Context, argument: Argument): ListWord {
  const { code, layout, routine } = context;
  switch (argument.kind) {
    case 'absent':
      return { bits: 0n };
    case 'procedure':
      return argument.isDummy
        ? code.load('S', layout.slot(argument.name))
        : { bits: 0n, plus: { external: argument.name, offset: 0 } };
    case 'exit':
      routine.exitLabels.add(context.labelOf(argument.label));
      return wordForSite(context, routine.addTable([{ bits: 0n, plus: { label: context.labelOf(argument.label) } }]));
    case 'format':
      return wordForFormat(context, argument);
    case 'assigned format': {
      const [label] = context.wordsOf(argument.variable);
      // With no label in the variable the format is left out, which the library reports.
      return argument.formats.reduce((other, format) => {
        const address = inRegister(context, wordForFormat(context, format));
        return code.compute('ifZero', code.compute('xor', label, code.s(format.label)), address, other);
      }, code.s(0));
    }
    case 'group':
      return wordForGroup(context, argument);
    case 'start':
      return descriptorOf(context, { ...locateCharacters(context, argument.of), length: code.s(0) });
    case 'size':
      return wordForValue(context, [sizeOf(context, argument.of)]);
    default:
      return wordForData(context, argument);
  }
}

export interface CallDetails {
  /** The registers of the result. */
  readonly words?: number;
  /** Goes before the other arguments. */
  readonly hidden?: ListWord;
  readonly itemType?: Type;
}

export function lowerCall(
  context: Context,
  { name, isDummy }: Procedure,
  args: readonly Argument[],
  { words, hidden, itemType }: CallDetails,
): Temp[] {
  const list = args.map((argument) => wordFor(context, argument));
  const callee = isDummy ? context.code.load('A', context.layout.slot(name)) : name;
  return callByAddress(context, callee, hidden ? [hidden, ...list] : list, words, itemType && parcelsForType(itemType));
}
