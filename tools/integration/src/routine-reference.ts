// The pages of docs/routines: one for each of the manual's groups, from the entries that `cos routines` prints.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { DescribedArgument, Entry } from '../../../packages/cli/src/manual/entry.ts';
import { listFiles, ROOT } from './workspace.ts';

/** A file for each library, with a section for each group. The docs' tests run the copies in the reference. */
export const EXAMPLES_FOLDER = 'tools/integration/routine-examples';

const NOTICE = '<!-- Made from the signature tables and the doc comments by `npm run generate`. -->';

const CONVENTIONS = `## Reading an entry

\`cos routines NAME\` prints the same entry, and \`cos routines WORD\` searches the purposes.

- The FORTRAN call has the manual's arguments, with optional ones in brackets. A function's type is declared above it
  where the first letter implies another.
- The TypeScript call returns the output scalars, and takes the job first if it needs one: see [porting](../porting.md).
- An argument is read (*in*), written (*out*), both (*inout*), or scratch space (*work*). Its size is the least that an
  array may have. Matrices are stored by columns, and a complex or double element is two numbers.
- Errors are given by their [codes](../errors.md). Those of exhausted limits, which almost any call can meet, are
  [listed once](../errors.md#limits-that-any-call-can-meet).
- After an install from git, \`@coslib/scilib\` is \`coslib/scilib\`, and so on.
- *Reconstructed* marks a calling sequence or layout that is lost or unconfirmed, for which coslib has a working form.`;

/** Keeps the mathematics in a comment from being read as emphasis or HTML. Code spans are left alone. */
const prose = (text: string): string => text.replace(/`[^`]*`|[*<_[\\]/g, (mark) => (mark[1] ? mark : `\\${mark}`));
const cell = (text: string): string => prose(text).replaceAll('|', '\\|').replace(/\n+/g, '<br>');
const slugOf = (group: string): string => group.replace(/\W+/g, '-');
const titleOf = (group: string): string => group.replaceAll('-', ' ');
const page = (...blocks: string[]): string => `${[NOTICE, ...blocks].join('\n\n')}\n`;

function table(headings: readonly string[], rows: readonly (readonly unknown[])[]): string {
  return [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function groupBy(entries: readonly Entry[], key: 'package' | 'group'): [string, Entry[]][] {
  const names = new Set(entries.map((entry) => entry[key]));
  return [...names].map((name) => [name, entries.filter((entry) => entry[key] === name)]);
}

function argumentRow(arg: DescribedArgument): string[] {
  const { name, parameter = name, direction, type, optional, size = '', description = '' } = arg;
  const names = `\`${name}\`${parameter === name ? '' : ` (\`${parameter}\` in TypeScript)`}`;
  return [names, `${direction}${optional ? ', optional' : ''}`, type, cell(size), cell(description)];
}

function section(entry: Entry): string {
  const { name, description, fortran, typescript, args, result, returns, errors, externals, remarks } = entry;
  const extras = typescript?.extras ?? [];
  const rows = [
    ...args.map(argumentRow),
    ...extras.map((extra) => [`\`${extra.name}\` (only in TypeScript)`, 'in', '', '', cell(extra.description)]),
  ];
  const calls = typescript && [
    `import { ${typescript.names.join(', ')} } from '${typescript.from}';`,
    ...typescript.calls,
  ];
  return [
    `## \`${name}\``,
    prose(description),
    fortran && `\`\`\`fortran\n${fortran}\n\`\`\``,
    calls && `\`\`\`ts\n${calls.join('\n')}\n\`\`\``,
    rows.length > 0 && table(['Argument', 'Direction', 'Type', 'Size', 'Meaning'], rows),
    (returns ?? result) && `**Returns:** ${prose(returns ?? `A value of type ${result}.`)}`,
    errors.length > 0 &&
      `**Errors:**\n${errors.map((error) => `- ${prose(error).replaceAll('\n', '\n  ')}`).join('\n')}`,
    externals.length > 0 && `**External names:** \`${externals.join('`, `')}\``,
    `**Status:** ${prose(remarks.join(' '))}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function groupPage(id: string, group: string, entries: readonly Entry[], example: string | undefined): string {
  const heading = `# ${id}: ${titleOf(group)}`;
  const links = `See [the rest of ${id}](../${id}.md) and [how to read an entry](../README.md#reading-an-entry).`;
  return page(heading, links, ...(example ? ['## Example', example] : []), ...entries.map(section));
}

function libraryPage(id: string, entries: readonly Entry[]): string {
  const sections = groupBy(entries, 'group').flatMap(([group, members]) => {
    const file = `${id}/${slugOf(group)}.md`;
    // GitHub drops $ and % from an anchor, and numbers those that then repeat.
    const anchors = members.map(({ name }) => name.toLowerCase().replace(/[^\w-]/g, ''));
    const rows = members.map(({ name, purpose, status }, i) => {
      const repeats = anchors.slice(0, i).filter((anchor) => anchor === anchors[i]).length;
      const link = `[\`${name}\`](${file}#${anchors[i]}${repeats > 0 ? `-${repeats}` : ''})`;
      return [link, cell(purpose[0].toUpperCase() + purpose.slice(1)), status];
    });
    return [`## [${titleOf(group)}](${file})`, table(['Name', 'Purpose', 'Status'], rows)];
  });
  return page(`# @coslib/${id}`, 'See [the other libraries](README.md).', ...sections);
}

function frontPage(entries: readonly Entry[]): string {
  const count = (some: readonly Entry[], wanted: Entry['status']): number =>
    some.filter(({ status }) => status === wanted).length;
  const rows = groupBy(entries, 'package').map(([id, members]) => [
    `[${id}](${id}.md)`,
    members.length,
    count(members, 'reconstructed'),
    count(members, 'unavailable'),
  ]);
  return page(
    '# Routine reference',
    `Of the ${entries.length} routines, ${count(entries, 'reconstructed')} have a reconstructed calling sequence or layout.`,
    table(['Library', 'Routines', 'Reconstructed', 'Unavailable'], rows),
    CONVENTIONS,
  );
}

/** Each example's Markdown, by `library/group`. */
export function groupExamples(): Map<string, string> {
  const sections = listFiles(`${EXAMPLES_FOLDER}/*.md`).flatMap((path) =>
    readFileSync(join(ROOT, path), 'utf8')
      .split(/^## /m)
      .slice(1)
      .map((text): [string, string] => {
        const [group] = text.split('\n', 1);
        return [`${basename(path, '.md')}/${group}`, text.slice(group.length).trim()];
      }),
  );
  return new Map(sections);
}

export function readEntries(): Entry[] {
  return JSON.parse(readFileSync(join(ROOT, 'packages/cli/dist/routines.json'), 'utf8'));
}

/** Every page's text, by its path from the root. */
export function routineReference(): Map<string, string> {
  const [entries, examples] = [readEntries(), groupExamples()];
  const pages = new Map([['docs/routines/README.md', frontPage(entries)]]);
  for (const [id, library] of groupBy(entries, 'package')) {
    pages.set(`docs/routines/${id}.md`, libraryPage(id, library));
    for (const [group, members] of groupBy(library, 'group')) {
      pages.set(
        `docs/routines/${id}/${slugOf(group)}.md`,
        groupPage(id, group, members, examples.get(`${id}/${group}`)),
      );
    }
  }
  return pages;
}
