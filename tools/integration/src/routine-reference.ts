// The pages of docs/routines, made from the libraries' signature tables.
import { pathToFileURL } from 'node:url';
import type { Argument, Signature } from '@coslib/word/signature';
import { entryPoints, publishedPackages } from './workspace.ts';

const NOTICE = '<!-- Made from the signature tables by `npm run generate`. -->';

const INTRODUCTION = `Each row gives a routine's arguments as the manual has them. \`cos routines NAME\` prints the same.

- **TypeScript** is the call. Output scalars leave the list and are returned, and a routine that needs the job takes it
  first. An *entry* has no export and is only called by compiled programs; an *internal* routine is behaviour whose
  calling sequence is lost.
- In **Arguments**, \`out\`, \`inout\` and \`work\` give the direction, \`(…)\` an array's extent and \`?\` an optional
  argument. \`vector(n, inc)\` and \`matrix(ld, rows, cols)\` are the elements that such an array spans.
- *Reconstructed* marks a calling sequence or layout that is lost or unconfirmed, and *recalled* a name that no
  surviving source vouches for.`;

const cell = (text: string): string => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');
const prose = (text: string): string => cell(text).replace(/[*<_]/g, '\\$&');

function declaration({ direction, type, name, extent, optional }: Argument): string {
  return `${direction === 'in' ? '' : `${direction} `}${type} ${name}${extent ? `(${extent})` : ''}${optional ? '?' : ''}`;
}

function call({ name, face, args, needsJob, vector }: Signature): string {
  if (face !== 'export') return `*${face}*`;
  const passed = args.filter((arg) => arg.direction !== 'out' || arg.extent !== undefined);
  const names = passed.map((arg) =>
    arg.type === 'keywords' ? `...${arg.name}` : arg.name + (arg.optional || arg.direction === 'work' ? '?' : ''),
  );
  const scalar = `\`${name.toLowerCase()}(${[...(needsJob ? ['job'] : []), ...names].join(', ')})\``;
  return vector ? `${scalar}, \`${name.toLowerCase()}v\`` : scalar;
}

function row(routine: Signature): string {
  const { name, args, result, purpose, status, evidence, note, linkage } = routine;
  const spellings = linkage.map(({ spelling }) => spelling).filter((spelling) => spelling !== name);
  const declared = args.map(declaration).join('; ') + (result ? ` → ${result}` : '');
  const remarks = [
    prose(purpose[0].toUpperCase() + purpose.slice(1).replace(/\.?$/, '.')),
    status !== 'implemented' && `*${status[0].toUpperCase()}${status.slice(1)}.*`,
    evidence === 'recalled' && '*Recalled.*',
    note && prose(note),
    spellings.length > 0 && `Links as \`${spellings.join('`, `')}\`.`,
  ];
  return `| \`${name}\` | ${call(routine)} | ${declared && `\`${cell(declared).trim()}\``} | ${remarks.filter(Boolean).join(' ')} |`;
}

function libraryPage(id: string, table: readonly Signature[]): string {
  const sections = [...new Set(table.map(({ group }) => group))].map((group) =>
    [
      `## ${group}`,
      '',
      '| Name | TypeScript | Arguments | Purpose |',
      '| --- | --- | --- | --- |',
      ...table.filter((routine) => routine.group === group).map(row),
    ].join('\n'),
  );
  return `${[NOTICE, `# @coslib/${id}`, 'See [how to read these tables](README.md).', ...sections].join('\n\n')}\n`;
}

function indexPage(tables: ReadonlyMap<string, readonly Signature[]>): string {
  const rows = [...tables].map(([id, table]) => {
    const count = (status: string): number => table.filter((routine) => routine.status === status).length;
    return `| [${id}](${id}.md) | ${table.length} | ${count('reconstructed')} | ${count('unavailable')} |`;
  });
  const summary = ['| Library | Routines | Reconstructed | Unavailable |', '| --- | --- | --- | --- |', ...rows].join(
    '\n',
  );
  return `${[NOTICE, '# Routine reference', summary, INTRODUCTION].join('\n\n')}\n`;
}

/** Every page's text, by its path from the root. */
export async function routineReference(): Promise<Map<string, string>> {
  const tables = new Map<string, readonly Signature[]>();
  for (const entry of publishedPackages()) {
    const table = entryPoints(entry).find(({ specifier }) => specifier.endsWith('/signatures'));
    if (table) tables.set(entry.id, (await import(pathToFileURL(table.file).href)).signatures);
  }
  const pages = [...tables].map(([id, table]): [string, string] => [`docs/routines/${id}.md`, libraryPage(id, table)]);
  return new Map([['docs/routines/README.md', indexPage(tables)], ...pages]);
}
