import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { CallingSequence, ObjectModule } from '../object/module.ts';
import type { Context, Operation } from './context.ts';
import { definitionOperations, replaceMicros } from './definitions.ts';
import { FatalFault, Input, type Line, LONGEST_STATEMENT } from './input.ts';
import { linkageMacros } from './linkage-macros.ts';
import { type Listed, listLines, listSymbols } from './listing.ts';
import { assembleInstruction } from './machine-instructions.ts';
import { ModuleBuilder } from './module-builder.ts';
import { PSEUDO_INSTRUCTIONS } from './pseudo-instructions.ts';
import { Fault, optionalOperand, parseStatement, type Statement } from './statement.ts';

export interface AssembleOptions {
  /** What the linkage macros make, and what the modules say that they use. Default `1.11`. */
  readonly callingSequence?: CallingSequence;
  /** What messages call the source, such as its path. */
  readonly name?: string;
}

export interface Assembly {
  readonly modules: readonly ObjectModule[];
  readonly listing: readonly string[];
}

export interface Diagnostic {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** The source has mistakes. Its code is `BAD_SOURCE`, and its message has a line for each of the first few. */
export class AssemblyError extends CosError {
  readonly diagnostics: readonly Diagnostic[];
  readonly listing: readonly string[];

  constructor(name: string, diagnostics: readonly Diagnostic[], listing: readonly string[]) {
    const shown = diagnostics.slice(0, 20).map(({ line, column, message }) => `${name}:${line}:${column}: ${message}`);
    if (diagnostics.length > shown.length) shown.push(`${name}: and ${diagnostics.length - shown.length} more errors`);
    super('BAD_SOURCE', shown.join('\n'));
    this.diagnostics = diagnostics;
    this.listing = listing;
  }
}

const MOST_ERRORS = 200;
/** What may stand outside a module, and then holds for all the modules after it. */
const GLOBAL =
  /^(IDENT|=|SET|BASE|MACRO|MICRO|DUP|IF[EAC]|SKIP|ELSE|ENDIF|ERROR|TITLE|SUBTITLE|COMMENT|LIST|SPACE|EJECT)$/;
const TAKES_FREE_TEXT = /^(ERROR|TITLE|SUBTITLE|COMMENT)$/;

/** A blank ends the operand, so `S1 S2 + S3` would quietly be `S1 S2`. */
function checkNoBlankInOperand(statement: Statement): void {
  const { operand, rest } = statement;
  if (optionalOperand(statement).text === '' || !/^\s[-+*/&!\\<>,]/.test(rest.text)) return;
  throw new Fault(rest, `a blank ends the operand at ${operand.text}: remove it, or start the comment with ;`);
}

class Assembler implements Context {
  readonly input: Input;
  readonly macros = new Map<string, Operation>();
  readonly micros = new Map<string, string>();
  readonly modules: ObjectModule[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly listing: string[][] = [];
  module: ModuleBuilder;
  readonly #operations: Record<string, Operation> = {
    ...PSEUDO_INSTRUCTIONS,
    ...definitionOperations(),
    ...linkageMacros(),
  };
  readonly #outside: ModuleBuilder;
  #listed: Listed[] = [];
  #current: Listed = { line: { text: '', number: 1 }, errors: [] };
  #deferred: [Listed, () => void][] = [];
  #stopped = false;

  constructor(source: string, sequence: CallingSequence) {
    this.input = new Input(source, (line) => this.#listed.push({ line, errors: [] }));
    this.#outside = new ModuleBuilder('', sequence, undefined, (work) => this.#deferred.push([this.#current, work]));
    this.module = this.#outside;
  }

  get line(): Line {
    return this.#current.line;
  }

  run(): void {
    for (let line = this.input.next(); line && !this.#stopped; line = this.input.next()) {
      this.#current = { line, errors: [] };
      this.#listed.push(this.#current);
      this.#attempt(this.#current, () => this.#assemble(replaceMicros(line.text, this.micros)));
    }
    this.#attempt(this.#current, () => {
      if (this.#stopped) return;
      if (this.module !== this.#outside)
        throw new Fault({ column: 1 }, `the source ends before the END of ${this.module.name}`);
      if (this.modules.length + this.diagnostics.length === 0)
        throw new Fault({ column: 1 }, 'the source has no IDENT');
    });
    this.listing.push(listLines(this.#listed));
  }

  #attempt(listed: Listed, work: () => void): void {
    try {
      work();
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      const { number, origin, text } = listed.line;
      const context = origin ? ` (in ${origin.macro}: ${text.trim().replace(/\s+/g, ' ').slice(0, 60)})` : '';
      const message = (fault.message + context).replace(/\p{C}/gu, '?');
      this.diagnostics.push({ line: number, column: origin?.column ?? fault.column, message });
      listed.errors.push(message);
      this.#stopped ||= fault instanceof FatalFault || this.diagnostics.length >= MOST_ERRORS;
    }
  }

  #assemble(text: string): void {
    if (text.length > LONGEST_STATEMENT)
      throw new FatalFault({ column: 1 }, `a statement has at most ${LONGEST_STATEMENT} characters`);
    const statement = parseStatement(text);
    const { label, result } = statement;
    const name = result.text.toUpperCase();
    const macro = this.macros.get(result.text);
    if (label.text === '' && name === '') return;
    if (this.module === this.#outside && !macro && !GLOBAL.test(name)) {
      const hint = label.text.toUpperCase() === 'IDENT' ? ', which must not start in column 1' : '';
      throw new FatalFault(label.text === '' ? result : label, `a module must begin with IDENT${hint}`);
    }
    if (name === 'IDENT') this.#begin(statement);
    else if (name === 'END') this.#end();
    else if (name === '') this.#labelAlone(statement);
    else this.#carryOut(statement, name, macro);
  }

  #carryOut(statement: Statement, name: string, macro: Operation | undefined): void {
    const { label } = statement;
    const { section } = this.module;
    const before = section.bit;
    const operation = macro ?? (Object.hasOwn(this.#operations, name) ? this.#operations[name] : undefined);
    if (operation) operation(this, statement);
    else assembleInstruction(this.module, statement);
    if (!TAKES_FREE_TEXT.test(name)) checkNoBlankInOperand(statement);
    if (section.bit === before || (operation && !/^(CON|DATA|VWD|BSSZ?)$/.test(name))) return;
    const start = !operation || (name === 'VWD' && label.text === '') ? before : 64 * Math.ceil(before / 64);
    this.#current.code = {
      section,
      start,
      end: section.bit,
      kind: !operation ? 'code' : name.startsWith('BSS') ? 'space' : 'data',
    };
  }

  #labelAlone({ label }: Statement): void {
    if (/^(END|EX|EXIT|ERR)$/i.test(label.text))
      throw new Fault(label, `${label.text} is in column 1, so it is taken for a label: indent it`);
    this.module.mark(label, 'parcel');
  }

  #begin({ result, operand }: Statement): void {
    const outside = this.#outside;
    if (this.module !== outside)
      throw new FatalFault(result, `module ${this.module.name} needs an END before this IDENT`);
    this.module = new ModuleBuilder(operand.text, outside.sequence, outside.symbols, outside.later);
    this.module.bases.push(...outside.bases);
    if (operand.text === '') throw new Fault(operand, 'IDENT needs the name of the module');
  }

  #end(): void {
    const { module } = this;
    for (const name of module.linkage.called) if (!module.symbols.has(name.text)) module.declareExternal(name);
    for (const [listed, work] of this.#deferred) if (!this.#stopped) this.#attempt(listed, work);
    if (this.diagnostics.length === 0) this.modules.push(module.build());
    this.listing.push(listLines(this.#listed), listSymbols(module.symbols.list()));
    this.#listed = [];
    this.#deferred = [];
    this.module = this.#outside;
  }
}

/** Assembles CAL source into one relocatable module for each IDENT. Mistakes throw `AssemblyError`. */
export function assemble(source: string, options: AssembleOptions = {}): Assembly {
  const { callingSequence = '1.11', name = 'source' } = options;
  if (typeof source !== 'string')
    throw badArgument('assemble', `source must be a string, not ${describeValue(source)}`);
  if (callingSequence !== '1.10' && callingSequence !== '1.11') {
    throw badArgument('assemble', `callingSequence must be "1.10" or "1.11", not ${describeValue(callingSequence)}`);
  }
  const assembler = new Assembler(source, callingSequence);
  assembler.run();
  const listing = assembler.listing.flat();
  const diagnostics = assembler.diagnostics.sort((a, b) => a.line - b.line);
  if (diagnostics.length > 0) throw new AssemblyError(name, diagnostics, listing);
  return { modules: assembler.modules, listing };
}
