// A micro is a name for a piece of text. Before a line is cut into fields, each `"NAME"` in it that names a micro is
// replaced by that text, wherever it stands: in a label, in the middle of a symbol, or inside a string. So a micro can
// build names and messages from numbers that are only known during assembly. EDIT OFF stops the replacing.
import type { Context, Operation } from './context.ts';
import { LONGEST_STATEMENT } from './input.ts';
import { Fault, type Field, quoted, SYMBOL, slice, splitList } from './statement.ts';
import { checkSymbol } from './symbols.ts';
import { plainValue } from './value.ts';

const MICRO_CALL: RegExp = /* @__PURE__ */ new RegExp(`"(${SYMBOL})"`, 'g');

/** The micros that every source starts with. `$QUAL` is not among them, since it changes by itself. */
export function predefinedMicros(date: Date): Map<string, string> {
  const pairs = (parts: number[], separator: string): string =>
    parts.map((part) => String(part % 100).padStart(2, '0')).join(separator);
  const year = date.getFullYear();
  const day = (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 0)) / 86_400_000;
  return new Map([
    ['$DATE', pairs([date.getMonth() + 1, date.getDate(), year], '/')],
    ['$JDATE', `${pairs([year], '')}/${String(day).padStart(3, '0')}`],
    ['$TIME', pairs([date.getHours(), date.getMinutes(), date.getSeconds()], ':')],
    ['$CPU', 'CRAY XMP'],
    ['$MIC', '"'],
    ['$CNC', '_'],
    ['$CMNT', ';'],
    ['$APP', '^'],
  ]);
}

export function microText({ micros, module }: Context, name: string): string | undefined {
  return micros.get(name) ?? (name === '$QUAL' ? module.qualifier : undefined);
}

export function replaceMicros(context: Context, text: string): string {
  return text.replace(MICRO_CALL, (match, name: string) => microText(context, name) ?? match);
}

function define({ micros }: Context, label: Field, text: string): void {
  checkSymbol(label);
  micros.set(label.text, text);
}

/** `name MICRO 'text'[,count[,first]]`, where the first character is number 1. */
const fromText: Operation = (context, { label, operand }): void => {
  const end = operand.text.lastIndexOf(operand.text[0]) + 1;
  const hasCounts = end > 1 && operand.text[end] === ',';
  const text = quoted(hasCounts ? slice(operand, 0, end) : operand);
  const [count, first = 1] = (hasCounts ? splitList(slice(operand, end + 1)) : []).map((field) =>
    field.text === '' ? undefined : context.module.decimalCount(field, 0, LONGEST_STATEMENT),
  );
  define(context, label, text.slice(Math.max(first, 1) - 1).slice(0, count));
};

/** `name DECMIC value[,count]`: the digits, with zeros before them to make up the count, or the last so many. */
const fromNumber =
  (radix: number): Operation =>
  (context, { label, operand }): void => {
    const [value = operand, count] = splitList(operand);
    const number = BigInt.asIntN(64, context.module.number(value));
    const sign = radix === 10 && number < 0n ? '-' : '';
    const digits = (sign ? -number : BigInt.asUintN(64, number)).toString(radix);
    const length = count ? context.module.decimalCount(count, 1, 64) : digits.length;
    define(context, label, sign + digits.padStart(length, '0').slice(-length));
  };

const size: Operation = (context, { label, operand }): void => {
  const text = microText(context, operand.text);
  if (text === undefined) throw new Fault(operand, `${operand.text || 'the operand'} is not a micro`);
  context.module.symbols.define(label, () => plainValue(text.length), true);
};

export function microOperations(): Record<string, Operation> {
  return { MICRO: fromText, CMICRO: fromText, OCTMIC: fromNumber(8), DECMIC: fromNumber(10), MICSIZE: size };
}
