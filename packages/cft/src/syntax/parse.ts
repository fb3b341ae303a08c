// The second stage: from statements to the syntax of program units.
import type { Reporter } from '../source/diagnostics.ts';
import type { SourceStatement } from '../source/places.ts';
import { directives } from './directives.ts';
import { Scanner } from './scanner.ts';
import { standIn, statement } from './statements.ts';
import type { Heading, Statement, Syntax, UnitSyntax } from './tree.ts';

function isHeading(syntax: Syntax): syntax is Heading {
  const { kind } = syntax;
  return kind === 'PROGRAM' || kind === 'SUBROUTINE' || kind === 'FUNCTION' || kind === 'BLOCK DATA';
}

function parseStatement(source: SourceStatement, isFirst: boolean, reporter: Reporter): Statement {
  const scanner = new Scanner(source, reporter);
  const at = scanner.here();
  const syntax = reporter.attempt((): Syntax => {
    if (!source.isDirective) return statement(scanner, isFirst);
    const found = directives(scanner);
    scanner.expectEnd();
    return { kind: 'directives', directives: found };
  });
  return { source, at, syntax: syntax ?? standIn(scanner) };
}

/** Parses the statements and parts them into units. Each unit ends in an END, even if the source has none. */
export function parse(sources: readonly SourceStatement[], reporter: Reporter): UnitSyntax[] {
  const units: UnitSyntax[] = [];
  let statements: Statement[] = [];
  let heading: Heading | undefined;
  /** The unit's statements so far, not counting directives. */
  let count = 0;
  const finish = (): void => {
    units.push({ heading, statements });
    [statements, heading, count] = [[], undefined, 0];
  };
  const finishWithoutEnd = ({ source, at }: Statement, message: string): void => {
    reporter.error({ statement: source, at }, message);
    const last = statements[statements.length - 1];
    statements.push({ source: { ...last.source, label: 0 }, at: last.at, syntax: { kind: 'END' } });
    finish();
  };

  for (const source of sources) {
    const parsed = parseStatement(source, count === 0, reporter);
    const { syntax } = parsed;
    if (isHeading(syntax)) {
      if (count === 1 && syntax.kind === 'PROGRAM' && heading?.kind === 'PROGRAM') {
        reporter.warning({ statement: source, at: parsed.at }, 'this PROGRAM statement replaces the one before it');
        statements = statements.filter((other) => other.syntax !== heading);
      } else if (count > 0) finishWithoutEnd(parsed, `an END is missing before this ${syntax.kind}`);
      heading = syntax;
    }
    statements.push(parsed);
    if (!source.isDirective) count++;
    if (syntax.kind === 'END') finish();
  }
  if (count > 0) finishWithoutEnd(statements[statements.length - 1], 'the source ends here, without an END statement');
  return units;
}
