// Gives each field of a layout its place. Where that depends on the data, placing stops to ask a question: it is a
// generator, which yields the question and is resumed with the answer.
import { widthOf } from './fields.ts';
import type { Amount, Condition, Item, Repetition, Syntax } from './syntax.ts';
import { layoutError, type Token } from './tokens.ts';
import type { Field, Layout, Repeat } from './types.ts';

const MOST_BITS = 0x8000_0000;
/** The most fields in a turn whose rows are placed one by one. */
const MOST_PLACED = 500_000;
/** The most values and characters in one turn. */
export const MOST_VALUES = 0x100_0000;
/** The minimum and the scale before a run of CCM's packed integers. */
export const CCM_HEAD_BITS = 128;

/** What placing needs to know. Bits count from the start of the turn. */
export type Question =
  | { readonly about: 'value'; readonly field: Field }
  | { readonly about: 'condition'; readonly field: Field; readonly condition: Condition }
  | { readonly about: 'record end'; readonly bitsUsed: number };

/** Work that asks questions. A condition's answer is 1 or 0. */
export type Asking<Result> = Generator<Question, Result, number>;

/** A placed turn. */
export interface PlacedTurn {
  readonly layout: Layout;
  /** Layouts of the whole turn that together give its rows: `layout` alone, or one for each row if those differ in size. */
  readonly parts: readonly Layout[];
}

export interface PlacingOptions {
  /** Leaves the dimensions of FORTRAN-ordered arrays in the order of the file, slowest first. */
  readonly asStored?: boolean;
  /** Takes every count that the data gives as 1, and asks nothing. */
  readonly isSketch?: boolean;
}

interface Placed {
  readonly fields: Field[];
  readonly bits: number;
}

class Placer {
  rows: Repeat | undefined;
  /** The fields of each row, if the rows differ in size. */
  unevenRows: Field[][] | undefined;
  /** How many fields come before the `rows` group. */
  beforeRows = 0;

  readonly #options: PlacingOptions;
  readonly #fields = new Map<string, Field>();
  readonly #values = new Map<string, number>();

  constructor(options: PlacingOptions) {
    this.#options = options;
  }

  /** Places a group's items from bit `start` of the turn. */
  *group(items: readonly Item[], start: number): Asking<Placed> {
    const fields: Field[] = [];
    const { isSketch } = this.#options;
    let [origin, at, end] = [start, start, start];
    for (const item of items) {
      if (item.is === 'records where') {
        const field = this.#fields.get(item.condition.name) as Field;
        if (!isSketch) yield { about: 'condition', field, condition: item.condition };
      } else if (item.is === 'next record') origin = at = isSketch ? end : yield { about: 'record end', bitsUsed: end };
      else if ('unit' in item) {
        const size = item.unit * (yield* this.#amount(item.amount, item.token, item.is === 'align' ? 1 : 0));
        if (item.is === 'align') at = origin + Math.ceil((at - origin) / size) * size;
        else at = size + (item.is === 'skip' ? at : origin);
      } else {
        if (item.is === 'rows') this.beforeRows = fields.length;
        const placed = yield* this.#item(item, at);
        for (const field of placed.fields) fields.push(field);
        at += placed.bits;
      }
      end = Math.max(end, at);
      if (!(end <= MOST_BITS)) throw layoutError(item.token, 'a layout spans at most 256 MiB');
    }
    return { fields, bits: end - start };
  }

  *#amount({ names, value, text }: Amount, token: Token, least = 0): Asking<number> {
    if (this.#options.isSketch && names.length > 0) return 1;
    for (const name of names) {
      if (!this.#values.has(name))
        this.#values.set(name, yield { about: 'value', field: this.#fields.get(name) as Field });
    }
    const amount = value(this.#values);
    if (Number.isInteger(amount) && amount >= least && amount < 1e10) return amount + 0;
    throw layoutError(token, `${names.length === 1 && names[0] === text ? text : 'the count'} cannot be ${amount}`);
  }

  *#item(item: Extract<Item, { is: 'field' | 'group' | 'rows' }>, start: number): Asking<Placed> {
    if (item.is === 'group') return yield* this.#repeated(item, yield* this.group(item.items, start));
    if (item.is === 'rows') {
      const count = yield* this.#amount(item.count, item.token);
      if (item.ownCounts.length > 0 && !this.#options.isSketch) return yield* this.#uneven(item, count, start);
      const { fields, bits } = yield* this.group(item.items, start);
      this.rows = { count, stride: bits };
      return { fields: fields.map((field) => ({ ...field, inRows: true })), bits: count * bits };
    }
    const length = item.length ? yield* this.#amount(item.length, item.token) : 1;
    const field = { ...item.field, length, start: start + (item.field.packing ? CCM_HEAD_BITS : 0) };
    this.#fields.set(field.name, field);
    return yield* this.#repeated(item, { fields: [field], bits: field.bits * length }, field.packing !== undefined);
  }

  /** Places the rows one by one. Their fields are kept aside, so the result has only their size. */
  *#uneven({ items, ownCounts, token }: Extract<Item, { is: 'rows' }>, count: number, start: number): Asking<Placed> {
    this.unevenRows = [];
    let at = start;
    for (let row = 0; row < count; row++) {
      for (const name of ownCounts) this.#values.delete(name);
      const { fields, bits } = yield* this.group(items, at);
      if (count * this.#fields.size > MOST_PLACED)
        throw layoutError(token, `rows that hold counts have at most ${MOST_PLACED} fields in a turn`);
      this.unevenRows.push(fields);
      at += bits;
    }
    return { fields: [], bits: at - start };
  }

  *#repeated(item: Repetition & { token: Token }, one: Placed, isPacked = false): Asking<Placed> {
    const { dimensions, isFortranOrder, token } = item;
    if (dimensions.length === 0) return one;
    const repeats: Repeat[] = [];
    let stride = one.bits;
    for (const { count: amount, name } of isFortranOrder ? dimensions : dimensions.toReversed()) {
      const count = yield* this.#amount(amount, token);
      repeats.unshift({
        count,
        stride,
        ...(name && { name }),
        ...(amount.names.length > 0 && { countedBy: amount.text }),
      });
      stride *= count;
      if (isPacked && repeats.length === 1) stride = CCM_HEAD_BITS + 64 * Math.ceil(stride / 64);
    }
    if (isFortranOrder && !this.#options.asStored) repeats.reverse();
    const shaped = (dimensions.length > 1 || dimensions[0].name !== undefined) && { isShaped: true };
    return {
      fields: one.fields.map((field) => ({ ...field, ...shaped, repeats: [...repeats, ...field.repeats] })),
      bits: stride,
    };
  }
}

function valuesIn({ fields, rows }: Layout): number {
  // An empty text, or a row of empty arrays, takes no room in the input but still has to be written.
  return rows.count * fields.reduce((sum, field) => sum + Math.max(1, widthOf(field) * Math.max(1, field.length)), 0);
}

/** Places one turn of a layout. Throws `BAD_LAYOUT` if it is too large, or a count is not a whole number from 0 up. */
export function* placeTurn({ items }: Syntax, options: PlacingOptions): Asking<PlacedTurn> {
  const placer = new Placer(options);
  const { fields, bits } = yield* placer.group(items, 0);
  const layout = { fields, bits, rows: placer.rows ?? { count: 1, stride: bits } };
  const start = { text: '', line: 1, column: 1 };
  const parts = placer.unevenRows?.map((row) => ({
    ...layout,
    fields: fields.toSpliced(placer.beforeRows, 0, ...row),
  })) ?? [layout];
  if (parts[0]?.fields.length === 0) throw layoutError(start, 'the layout has no fields');
  const values = parts.reduce((sum, part) => sum + valuesIn(part), 0);
  if (values > MOST_VALUES)
    throw layoutError(start, `a layout gives at most ${MOST_VALUES} values and characters, not ${values}`);
  return { layout, parts };
}
