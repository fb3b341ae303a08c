// The listing: each unit's source with its messages, and then its tables, as the ON and OFF letters choose.
import type { ObjectModule } from '@coslib/core-cpu';
import type { Statement, Unit } from '../check/unit.ts';
import type { LoopNote } from '../ir/routine.ts';
import type { Settings } from '../options.ts';
import type { Report } from '../source/diagnostics.ts';
import type { SourceLine } from '../source/places.ts';
import type { UnitSyntax } from '../syntax/tree.ts';
import { Pages } from './pages.ts';

/** What the later stages made of a unit. All but the first two are absent if it had errors. */
export interface ListedUnit {
  readonly name: string;
  readonly syntax: UnitSyntax;
  readonly checked?: Unit;
  readonly module?: ObjectModule;
  readonly cal?: readonly string[];
  readonly loopNotes?: readonly LoopNote[];
}

const MARGIN = 16;
const LINES_IN_A_ROW = 12;

function* loopsIn(statements: readonly Statement[], depth: number = 0): Generator<string> {
  for (const statement of statements) {
    const isLoop = statement.kind === 'do' && statement.vectorising !== 'implied loop';
    if (isLoop)
      yield `${String(statement.place.statement.lines[0].number).padStart(8)}  ${'  '.repeat(depth)}${statement.variable.variable.name}`;
    if (statement.kind === 'do' || statement.kind === 'while') yield* loopsIn(statement.body, depth + Number(isLoop));
    else if (statement.kind === 'if') for (const { body } of statement.branches) yield* loopsIn(body, depth);
  }
}

class Lister {
  readonly pages: Pages;
  readonly #settings: Settings;
  readonly #reports = new Map<number, Report[]>();

  constructor(settings: Settings, reports: readonly Report[]) {
    this.#settings = settings;
    this.pages = new Pages(settings);
    for (const report of reports)
      this.#reports.set(report.line.index, [...(this.#reports.get(report.line.index) ?? []), report]);
  }

  has(letter: string): boolean {
    return this.#settings.letters.includes(letter);
  }

  listSource(lines: readonly SourceLine[], syntax: UnitSyntax | undefined): void {
    const statements = syntax?.statements ?? [];
    const numbers = new Map(
      statements.filter(({ source }) => !source.isDirective).map(({ source }, i) => [source.lines[0], i + 1]),
    );
    const directives = new Map(
      statements.map(({ source, syntax: node }) => [
        source.lines[0],
        node.kind === 'directives' && this.has('L') ? node.directives : [],
      ]),
    );
    let isListing = this.has('S') && !this.has('H');
    for (const line of lines) {
      const reports = this.#reports.get(line.index) ?? [];
      const number = numbers.get(line);
      if (isListing || reports.length > 0 || (number === 1 && this.has('H')))
        this.pages.add(
          `${String(line.number).padStart(7)}${(number ? `${number}.` : '').padStart(7)}`.padEnd(MARGIN) + line.text,
        );
      for (const { diagnostic } of reports) {
        this.pages.add('^'.padStart(MARGIN + diagnostic.column));
        this.pages.add(
          `*** ${diagnostic.level.toUpperCase()} ${diagnostic.file}:${diagnostic.line}:${diagnostic.column}: ${diagnostic.message}`,
        );
      }
      for (const { name } of directives.get(line) ?? []) {
        if (name === 'EJECT') this.pages.eject();
        else if (name === 'LIST' || name === 'NOLIST') isListing = name === 'LIST' && this.has('S') && !this.has('H');
      }
    }
  }

  listTables({ syntax, checked, module, cal = [], loopNotes = [] }: ListedUnit): void {
    if (checked === undefined || module === undefined || this.has('H')) return;
    if (this.has('T')) {
      const labelled = syntax.statements.filter(({ source }) => source.label !== 0);
      this.#table(
        'LABELS',
        '   LABEL      LINE  USE',
        labelled.map(
          ({ source, syntax: { kind } }) =>
            `${String(source.label).padStart(8)}${String(source.lines[0].number).padStart(10)}  ${kind === 'FORMAT' ? kind : ''}`,
        ),
      );
      this.#table(
        'NAMES',
        `  ${'NAME'.padEnd(10)}${'TYPE'.padEnd(18)}${'USE'.padEnd(20)}${'BLOCK'.padEnd(10)}  OFFSET`,
        this.#names(checked),
      );
      this.#table(
        'EXTERNALS',
        '',
        module.externals.toSorted().map((name) => `  ${name}`),
      );
    }
    const blocks = module.blocks.filter(({ kind, length }) => length > 0 && this.has(kind === 'common' ? 'C' : 'T'));
    this.#table(
      'BLOCKS',
      '  NAME         WORDS (OCTAL)',
      blocks.map(
        ({ name, kind, length }) =>
          `  ${(kind === 'common' ? `/${name}/` : name).padEnd(10)}${length.toString(8).padStart(8)}`,
      ),
    );
    if (this.has('D')) this.#table('DO LOOPS', '    LINE  VARIABLE', [...loopsIn(checked.body)]);
    const notes = loopNotes
      .filter(({ obstacle }) => obstacle === undefined || this.#settings.explainLoops)
      .sort((a, b) => a.line.index - b.line.index);
    this.#table(
      'VECTORISATION',
      '',
      notes.map(
        ({ line, obstacle }) =>
          `  The loop at line ${line.number} is ${obstacle ? `not vectorised: ${obstacle}` : 'vectorised'}.`,
      ),
    );
    this.#table('CODE', '', this.has('G') || this.has('B') ? cal : []);
  }

  #names({ names }: Unit): string[] {
    const listed = names
      .filter(({ usage }) => usage !== 'unused' || this.has('N'))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return listed.flatMap(({ name, type, usage, variable, lines }) => {
      const home =
        variable?.home.kind === 'stored' && variable.home.storage.kind !== 'local' ? variable.home : undefined;
      const place = home
        ? `/${home.storage.name}/`.padEnd(10) +
          Math.floor(home.offset / 8)
            .toString(8)
            .padStart(8)
        : '';
      const rows = [`  ${`${name} `.padEnd(10)}${type.padEnd(18)}${usage.toUpperCase().padEnd(20)}${place}`];
      for (let i = 0; this.has('X') && i < lines.length; i += LINES_IN_A_ROW)
        rows.push(
          ' '.repeat(12) +
            lines
              .slice(i, i + LINES_IN_A_ROW)
              .map((line) => String(line).padStart(7))
              .join(''),
        );
      return rows;
    });
  }

  #table(title: string, heading: string, rows: readonly string[]): void {
    if (rows.length === 0) return;
    for (const line of ['', title, ...(heading ? [heading] : [])]) this.pages.add(line);
    for (const row of rows) this.pages.add(row);
  }
}

/** Each unit takes the lines from the end of the one before, and the last takes all that are left. */
export function makeListing(
  lines: readonly SourceLine[],
  units: readonly ListedUnit[],
  reports: readonly Report[],
  settings: Settings,
): string[] {
  const lister = new Lister(settings, reports);
  if (units.length === 0) lister.listSource(lines, undefined);
  let first = 0;
  for (const unit of units) {
    const end =
      unit === units.at(-1) ? lines.length : 1 + (unit.syntax.statements.at(-1)?.source.lines.at(-1)?.index as number);
    lister.pages.title = unit.name;
    if (!lister.has('H')) lister.pages.eject();
    lister.listSource(lines.slice(first, end), unit.syntax);
    lister.listTables(unit);
    first = end;
  }
  return lister.pages.lines;
}
