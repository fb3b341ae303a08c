// Finds the row of the instruction table that a statement is written in, and emits its parcels.
import { allForms, encodingOf, type Form, LONG_LOAD_BIT, REGISTER_PLACEHOLDER } from '../instructions/forms.ts';
import { parseExpression } from './expression.ts';
import type { ModuleBuilder } from './module-builder.ts';
import { Fault, type Field, optionalOperand, type Statement, SYMBOL, slice } from './statement.ts';
import { inUnit, type Value } from './value.ts';

interface Pattern {
  readonly form: Form;
  readonly result: FieldPattern;
  readonly operand: FieldPattern;
}

/** `captures` says what each group of the regular expression holds: `exp`, or the places of a register's number. */
interface FieldPattern {
  readonly expression: RegExp;
  readonly captures: readonly string[];
}

/** A form with its registers filled in. */
interface Candidate {
  readonly form: Form;
  readonly parcel: number;
  readonly expression: Field | undefined;
}

function compileField(template: string): FieldPattern {
  const captures: string[] = [];
  const source = template
    .replace(/[.*+\\]/g, '\\$&')
    .replace(new RegExp(`exp|${REGISTER_PLACEHOLDER.source}`, 'g'), (match, bank, places) => {
      captures.push(places ?? match);
      return places ? `${bank}([0-7]{1,${places.length}}|\\.(?:${SYMBOL}|[0-7]+))` : '([^,<>]+)';
    });
  return { expression: new RegExp(`^${source}$`, 'id'), captures };
}

let patterns: Pattern[] | undefined;
let byResult: Map<string, Pattern[]> | undefined;

/** The patterns whose result field fits. The answer is kept for mnemonics and registers, which are few. */
function patternsFor({ bare }: Field): Pattern[] {
  patterns ??= allForms().map((form) => ({
    form,
    result: compileField(form.result),
    operand: compileField(form.operand),
  }));
  byResult ??= new Map();
  const found = byResult.get(bare) ?? patterns.filter(({ result }) => result.expression.test(bare));
  if (found.length > 0 && bare.length <= 3) byResult.set(bare, found);
  return found;
}

export function isMnemonic(text: string): boolean {
  return patternsFor({ text, bare: text, column: 1 }).length > 0;
}

function registerNumber(module: ModuleBuilder, designator: Field, most: number): number {
  return module.count(designator.text.startsWith('.') ? slice(designator, 1) : designator, 0, most, 8);
}

function match(module: ModuleBuilder, pattern: Pattern, fields: readonly Field[]): Candidate | undefined {
  if (!pattern.operand.expression.test(fields[1].bare)) return undefined;
  const parts = [pattern.result, pattern.operand];
  const digits = new Map<string, string>();
  let expression: Field | undefined;
  for (const [i, part] of parts.entries()) {
    const spans = part.expression.exec(fields[i].bare)?.indices as [number, number][];
    for (const [group, places] of part.captures.entries()) {
      const captured = slice(fields[i], ...spans[group + 1]);
      if (places === 'exp') {
        expression = captured;
        continue;
      }
      const most = pattern.form.result === 'SMjk' ? 31 : 8 ** places.length - 1;
      const octal = registerNumber(module, captured, most).toString(8).padStart(places.length, '0');
      for (const [n, place] of [...places].entries()) {
        if ((digits.get(place) ?? octal[n]) !== octal[n]) return undefined;
        digits.set(place, octal[n]);
      }
    }
  }
  const parcel = Number.parseInt(
    pattern.form.code.replace(/\D/g, (place) => digits.get(place) ?? '0'),
    8,
  );
  return { form: pattern.form, parcel: pattern.form.encoding === 'ijkm' ? parcel | LONG_LOAD_BIT : parcel, expression };
}

/** The forms that the fields could be. A form with registers only wins over any with an expression. */
function findCandidates(module: ModuleBuilder, result: Field, operand: Field): Candidate[] {
  const found: Candidate[] = [];
  for (const pattern of patternsFor(result)) {
    const candidate = match(module, pattern, [result, operand]);
    if (candidate && candidate.expression === undefined) return [candidate];
    if (candidate) found.push(candidate);
  }
  return found.filter(({ expression }) => expression?.text === found[0].expression?.text);
}

function inUnitsOf({ encoding }: Form, value: Value): Value {
  return encoding === 'word' || encoding === 'parcel' ? inUnit(value, encoding) : value;
}

function takes({ form }: Candidate, given: Value): boolean {
  const value = inUnitsOf(form, given);
  const { least, most } = encodingOf(form.encoding as string);
  if (value.unit === 'real') return false;
  // The loader adds modulo the width, so an offset from an address may be negative.
  if (value.bases.size > 0)
    return /^(jkm|word|parcel)$/.test(form.encoding as string) && value.number >= -most && value.number <= most;
  const signed = BigInt.asIntN(64, value.number);
  return signed >= least && signed <= most;
}

function choose(candidates: readonly Candidate[], place: Field, value: Value): Candidate {
  const chosen = candidates.find((candidate) => takes(candidate, value));
  if (chosen) return chosen;
  const ranges = candidates.map(({ form }) => encodingOf(form.encoding as string));
  const range = `${Math.min(...ranges.map(({ least }) => least))} to ${Math.max(...ranges.map(({ most }) => most))}`;
  const mend = /^[AS][hi]$/.test(candidates[0].form.result) && candidates[0].form.operand === 'exp';
  throw new Fault(
    place,
    `${place.text} is not a whole number from ${range}${mend ? `: load it from a literal, with =${place.text},` : ''}`,
  );
}

function emitWithExpression(module: ModuleBuilder, candidates: readonly Candidate[], place: Field): void {
  const expression = parseExpression(place, module, 22);
  const known = expression(false);
  // A value that comes later gets the long form, which has room for any.
  const parcels = known
    ? choose(candidates, place, known).form.parcels
    : Math.max(...candidates.map(({ form }) => form.parcels));
  const { section } = module;
  const slot = section.reserve(16 * parcels);
  module.whenKnown(expression, (given) => {
    const { form, parcel } = choose(
      candidates.filter((candidate) => candidate.form.parcels === parcels),
      place,
      given,
    );
    const value = inUnitsOf(form, given);
    const { toField, shift, width } = encodingOf(form.encoding as string);
    const field = toField(Number(BigInt.asIntN(32, value.number))) << shift;
    section.fill(slot, (BigInt(parcel) << BigInt(16 * parcels - 16)) | BigInt(field));
    module.relocate(place, value, section, slot, width);
  });
}

export function assembleInstruction(module: ModuleBuilder, statement: Statement): void {
  const { label, result, operand } = statement;
  module.mark(label, 'parcel');
  let candidates = findCandidates(module, result, optionalOperand(statement));
  if (candidates.length === 0 && statement.operandIsLate) candidates = findCandidates(module, result, operand);
  const [first] = candidates;
  if (first?.expression) emitWithExpression(module, candidates, first.expression);
  else if (first)
    module.section.append(16 * first.form.parcels, BigInt(first.parcel) << BigInt(16 * first.form.parcels - 16));
  else if (patternsFor(result).length > 0) {
    const problem =
      operand.text === ''
        ? `${result.text} needs an operand`
        : `no instruction has the form ${result.text} ${operand.text}`;
    throw new Fault(operand, problem);
  } else {
    const hint = label.text === '' ? '' : `; ${label.text} is in column 1, so it is taken for a label`;
    throw new Fault(
      result,
      `${result.text.slice(0, 40)} is not an instruction, a pseudo-instruction or a macro${hint}`,
    );
  }
}
