import { readFileSync } from 'node:fs';
import { EXIT } from '../status.ts';
import { print, warn } from '../terminal.ts';
import type { Entry } from './entry.ts';
import { pageOf } from './page.ts';

const MOST_SUGGESTIONS = 10;

function readEntries(): Entry[] {
  const text = readFileSync(new URL('routines.json', import.meta.url), 'utf8');
  // An install from git keeps every package under one root, where @coslib/scilib is coslib/scilib.
  const isUnderRoot = new URL('.', import.meta.url).pathname.endsWith('/dist/cli/');
  return JSON.parse(isUnderRoot ? text.replaceAll('@coslib/', 'coslib/') : text);
}

function summary({ name, package: library, face, status, purpose }: Entry): string {
  return `${name.padEnd(10)}${library.padEnd(11)}${face.padEnd(10)}${status.padEnd(15)}${purpose}\n`;
}

/** The routines of this name, in any case; or else those that have it as an external name or an export. */
function named(entries: readonly Entry[], name: string): Entry[] {
  const tests = [
    (entry: Entry): boolean => entry.name === name.toUpperCase(),
    (entry: Entry): boolean => entry.externals.includes(name.toUpperCase()),
    (entry: Entry): boolean => entry.typescript?.names.includes(name.toLowerCase()) ?? false,
  ];
  return tests.map((test) => entries.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The routines whose purpose has each word of the query, whole or as the start of a longer one. */
function search(entries: readonly Entry[], query: string): Entry[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}$%]+/gu) ?? [];
  const wanted = wordsOf(query);
  return entries.filter(({ group, purpose, description }) => {
    const words = wordsOf(`${group} ${purpose} ${description.split('\n')[0]}`);
    return wanted.length > 0 && wanted.every((start) => words.some((word) => word.startsWith(start)));
  });
}

/** Lists every routine, shows the pages of those called `query`, or else lists those whose purposes mention it. */
export function lookUp(query: string | undefined, json: boolean): void {
  const entries = readEntries();
  const routines = query === undefined ? entries : named(entries, query);
  if (json) print(`${JSON.stringify(routines)}\n`);
  else print(query === undefined ? routines.map(summary).join('') : routines.map(pageOf).join('\n'));
  if (query === undefined || routines.length > 0) return;

  const found = search(entries, query);
  // Scripts take an empty list and a failure to mean that no routine has the name, so JSON is never a search.
  if (found.length > 0 && !json) {
    print(found.map(summary).join(''));
    return;
  }
  const near = [...new Set([...entries.filter(({ name }) => name.includes(query.toUpperCase())), ...found])];
  const names = near.slice(0, MOST_SUGGESTIONS).map(({ name }) => name);
  const advice = names.length > 0 ? `try ${names.join(', ')}` : '"cos routines" lists them all';
  warn(`there is no routine ${query}; ${advice}`);
  process.exitCode = EXIT.badData;
}
