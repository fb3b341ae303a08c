// A routine's entry as a page for the terminal.
import type { DescribedArgument, Entry } from './entry.ts';

const WIDTH = 100;

/** Breaks each line to the page's width. Its continuations hang under the text of a list's item. */
function wrap(text: string, indent: number, hanging = 0): string[] {
  return text.split('\n').flatMap((line) => {
    const rest = indent + (line.startsWith('- ') ? 2 : hanging);
    const pieces = line.match(new RegExp(`\\S.{0,${WIDTH - rest - 1}}(?= |$)|\\S+`, 'g')) ?? [''];
    return pieces.map((piece, i) => (' '.repeat(i === 0 ? indent : rest) + piece).trimEnd());
  });
}

function argumentLines({ name, direction, type, size, optional, parameter, description }: DescribedArgument): string[] {
  const facts = [`${direction} ${type}`, size, optional && 'optional'].filter(Boolean).join('; ');
  const alias = parameter !== undefined && parameter !== name ? ` (${parameter} in TypeScript)` : '';
  return [...wrap(`${name}${alias}: ${facts}`, 2, 8), ...(description ? wrap(description, 6) : [])];
}

export function pageOf(entry: Entry): string {
  const { name, description, fortran, typescript, args, result, returns, errors, externals, remarks } = entry;
  const code = (lines: readonly string[]): string[] => lines.flatMap((line) => wrap(line, 2, 4));
  const extras = (typescript?.extras ?? []).flatMap((extra) => [
    `  ${extra.name}: only in TypeScript`,
    ...wrap(extra.description, 6),
  ]);
  const sections: Record<string, readonly string[]> = {
    FORTRAN: code(fortran ? [fortran] : []),
    TypeScript: code(
      typescript ? [`import { ${typescript.names.join(', ')} } from '${typescript.from}';`, ...typescript.calls] : [],
    ),
    Arguments: [...args.flatMap(argumentLines), ...extras],
    Returns: (returns ?? result) ? wrap(returns ?? `A value of type ${result}.`, 2) : [],
    Errors: errors.flatMap((error) => wrap(error, 2, 2)),
    'External names': code(externals.length > 0 ? [externals.join(' ')] : []),
    Status: wrap(remarks.join(' '), 2),
  };
  const body = Object.entries(sections).flatMap(([title, lines]) => (lines.length > 0 ? ['', title, ...lines] : []));
  return `${[`${name} (${entry.package}, ${entry.group})`, ...wrap(description, 2), ...body].join('\n')}\n`;
}
