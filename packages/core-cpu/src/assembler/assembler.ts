// The loop over statements: which operation each one names, what it filled, and what went wrong.
import type { CallingSequence, ObjectModule } from '../object/module.ts';
import { conditionalOperations } from './conditionals.ts';
import type { Context, Definitions, Operation } from './context.ts';
import { FatalFault, Input, type Line, LONGEST_STATEMENT } from './input.ts';
import { linkageMacros } from './linkage-macros.ts';
import { type Listed, listLines, listSymbols } from './listing.ts';
import { assembleInstruction, isMnemonic } from './machine-instructions.ts';
import { MACRO_OPERATIONS } from './macros.ts';
import { microOperations, predefinedMicros, replaceMicros } from './micros.ts';
import { ModuleBuilder } from './module-builder.ts';
import { placementOperations } from './placement.ts';
import { PSEUDO_INSTRUCTIONS } from './pseudo-instructions.ts';
import { repetitionOperations } from './repetition.ts';
import { Fault, optionalOperand, parseStatement, type Statement } from './statement.ts';
import { type Foresight, Symbols } from './symbols.ts';
import { catalogMacros } from './system-text/catalog-macros.ts';
import { datasetMacros } from './system-text/dataset-macros.ts';
import { jobMacros } from './system-text/job-macros.ts';
import { systemSymbols } from './system-text/symbols.ts';

/** One mistake in a source of CAL. */
export interface Diagnostic {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface Settings {
  readonly sequence: CallingSequence;
  readonly standardText: boolean;
  readonly implicitExternals: boolean;
  readonly date: Date;
  readonly foresight: Foresight;
}

const MOST_ERRORS = 200;
/** What may stand outside a module, besides definitions and conditionals, and then holds for all the modules after it. */
const GLOBAL = /^(IDENT|=|SET|BASE|EDIT|FORMAT|TEXT|ENDTEXT|TITLE|SUBTITLE|COMMENT|LIST|SPACE|EJECT)$/;
const TAKES_FREE_TEXT = /^(ERROR|TITLE|SUBTITLE|COMMENT|TEXT)$/;

/** A blank ends the operand, so `S1 S2 + S3` would quietly be `S1 S2`. */
function checkNoBlankInOperand(statement: Statement): void {
  const { operand, rest } = statement;
  if (optionalOperand(statement).text === '' || !/^\s[-+*/&!\\<>,]/.test(rest.text)) return;
  throw new Fault(rest, `a blank ends the operand at ${operand.text}: remove it, or start the comment with ;`);
}

export class Assembler implements Context {
  readonly macros: Definitions['macros'] = new Map();
  readonly opdefs: Definitions['opdefs'] = new Map();
  readonly synonyms: Definitions['synonyms'] = new Map();
  readonly micros: Definitions['micros'];
  readonly modules: ObjectModule[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly listing: string[][] = [];
  input: Input;
  module: ModuleBuilder;
  readonly #settings: Settings;
  /** The operations that make or skip lines, which need no module. */
  readonly #textOperations: Record<string, Operation> = {
    ...MACRO_OPERATIONS,
    ...repetitionOperations(),
    ...microOperations(),
    ...conditionalOperations(),
  };
  readonly #operations: Map<string, Operation>;
  #outside: ModuleBuilder;
  #listed: Listed[] = [];
  #current: Listed = { line: { text: '', number: 1 }, errors: [] };
  #deferred: [Listed, () => void][] = [];
  #stopped = false;
  #inSystemText = false;
  #moduleCount = 0;
  /** Between TEXT and ENDTEXT, only lines with errors are listed. */
  #isHidden = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.micros = predefinedMicros(settings.date);
    this.#operations = new Map(
      Object.entries({
        ...PSEUDO_INSTRUCTIONS,
        ...placementOperations(),
        ...this.#textOperations,
        ...linkageMacros(),
        ...(settings.standardText && { ...jobMacros(), ...datasetMacros(), ...catalogMacros() }),
        TEXT: (): void => this.#hide(true),
        ENDTEXT: (): void => this.#hide(false),
      }),
    );
    this.input = this.#inputOf('');
    this.module = this.#outside = this.#newModule('', new Symbols(settings.standardText ? systemSymbols() : undefined));
  }

  get line(): Line {
    return this.#current.line;
  }

  isBuiltIn(name: string): boolean {
    return this.#operations.has(name) || isMnemonic(name) || name === 'IDENT' || name === 'END';
  }

  warner(): (message: string) => void {
    const listed = this.#current;
    return (message): void => void listed.errors.push(`warning: ${message}`);
  }

  /** Reads definitions for the source to use. It may define any of their names anew. */
  readText(source: string): void {
    this.#inSystemText = true;
    this.#read(source, new Symbols(this.#outside.symbols, { givesWay: true }));
    this.#inSystemText = false;
    this.#finishDeferred();
    if (this.diagnostics.length > 0)
      this.listing.push(listLines(this.#listed.filter(({ errors }) => errors.length > 0)));
    this.#listed = [];
  }

  readSource(source: string): void {
    this.#read(source, new Symbols(this.#outside.symbols));
    this.#attempt(this.#current, () => {
      if (this.#stopped) return;
      if (this.module !== this.#outside)
        throw new Fault({ column: 1 }, `the source ends before the END of ${this.module.name}`);
      // A system text has no module, and may be assembled alone to check it.
      const definitions = this.macros.size + this.opdefs.size + this.module.listSymbols().length;
      if (this.modules.length + this.diagnostics.length + definitions === 0)
        throw new Fault({ column: 1 }, 'the source has no IDENT');
    });
    if (this.module === this.#outside) this.#finishDeferred();
    this.listing.push(listLines(this.#listed));
  }

  #read(source: string, symbols: Symbols): void {
    this.input = this.#inputOf(source);
    this.module = this.#outside = this.#newModule('', symbols);
    this.#current = { line: { text: '', number: 1 }, errors: [] };
    this.#isHidden = false;
    for (let line = this.input.next(); line && !this.#stopped; line = this.input.next()) {
      const { text } = line;
      this.#current = this.#list(line);
      this.#attempt(this.#current, () => this.#assemble(this.input.edits ? replaceMicros(this, text) : text));
    }
  }

  #inputOf(source: string): Input {
    return new Input(source, (line): Statement => {
      this.#list(line);
      return this.#withSynonym(parseStatement(line.text));
    });
  }

  #newModule(name: string, symbols: Symbols): ModuleBuilder {
    const { sequence, foresight } = this.#settings;
    const id = this.#moduleCount++;
    return new ModuleBuilder(name, sequence, symbols, {
      later: (work): void => void this.#deferred.push([this.#current, work]),
      expected: (qualifier) => foresight.of(`${id}/${qualifier}`),
    });
  }

  #list(line: Line): Listed {
    const listed = { line, errors: [], isHidden: this.#isHidden };
    this.#listed.push(listed);
    return listed;
  }

  #hide(isHidden: boolean): void {
    this.#isHidden = isHidden;
    this.#current.isHidden = false;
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

  #withSynonym(statement: Statement): Statement {
    const text = this.synonyms.get(statement.result.text);
    return text ? { ...statement, result: { ...statement.result, text, bare: text } } : statement;
  }

  /** The macro or opdef that a statement calls, if any. The latest opdef comes first. */
  #definitionFor(statement: Statement): Operation | undefined {
    const { result } = statement;
    if (this.synonyms.get(result.text) === '') throw new Fault(result, `OPSYN has withdrawn ${result.text}`);
    if (this.synonyms.has(result.text)) return undefined;
    let found = this.macros.get(result.text);
    if (found === undefined) for (const match of this.opdefs.values()) found = match(statement) ?? found;
    return found;
  }

  #assemble(text: string): void {
    if (text.length > LONGEST_STATEMENT)
      throw new FatalFault({ column: 1 }, `a statement has at most ${LONGEST_STATEMENT} characters`);
    const written = parseStatement(text);
    const statement = this.#withSynonym(written);
    const { label, result } = statement;
    const name = result.text.toUpperCase();
    if (label.text === '' && name === '') return;
    // A system text may be wrapped as a module, but all that it defines is global.
    if (this.#inSystemText && (name === 'IDENT' || name === 'END')) return;
    const macro = this.#definitionFor(written);
    if (this.module === this.#outside && !macro && !GLOBAL.test(name) && !Object.hasOwn(this.#textOperations, name)) {
      const hint = label.text.toUpperCase() === 'IDENT' ? ', which must not start in column 1' : '';
      const rule = this.#inSystemText
        ? 'a system text holds only definitions'
        : `a module must begin with IDENT${hint}`;
      throw new FatalFault(label.text === '' ? result : label, rule);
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
    const operation = macro ?? this.#operations.get(name);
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
    const expected = this.#settings.foresight.of(`${this.#moduleCount}/`);
    this.module = this.#newModule(operand.text, new Symbols(outside.symbols, { expected }));
    this.module.bases.push(...outside.bases);
    if (operand.text === '') throw new Fault(operand, 'IDENT needs the name of the module');
  }

  /** The list may grow as it is walked. */
  #finishDeferred(): void {
    for (const [listed, work] of this.#deferred) if (!this.#stopped) this.#attempt(listed, work);
    this.#deferred = [];
  }

  #end(): void {
    const { module } = this;
    this.#attempt(this.#current, () => module.supplyUndefined(this.#settings.implicitExternals));
    this.#finishDeferred();
    if (this.diagnostics.length === 0) this.#attempt(this.#current, () => this.modules.push(module.build()));
    this.listing.push(listLines(this.#listed), listSymbols(module.listSymbols()));
    this.#listed = [];
    this.module = this.#outside;
  }
}
