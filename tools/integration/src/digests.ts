// docs/limits.md and docs/differences.md: each has an opening of its own, then the like-named sections of all other
// pages. The facts are kept beside what they describe, and can still be read in one place.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles, ROOT } from './workspace.ts';

const MARKER = '<!-- The rest is gathered from the other pages by `npm run generate`. -->';
const DIGESTS: Readonly<Record<string, RegExp>> = {
  'docs/limits.md': /^## Limits\n([\s\S]*?)(?=^## |(?![\s\S]))/m,
  'docs/differences.md': /^## Differences from (?:the Cray|COS)\n([\s\S]*?)(?=^## |(?![\s\S]))/m,
};

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

function gathered(page: string, pattern: RegExp): string[] {
  const text = read(page);
  const section = pattern.exec(text)?.[1].trim();
  // A section that only points elsewhere adds nothing here.
  if (section === undefined || section.startsWith('See ')) return [];
  const fromDocs = (target: string): string =>
    posix.relative('docs', target.startsWith('#') ? page + target : posix.join(posix.dirname(page), target));
  const relinked = section.replace(/\]\((?!https?:)([^)]+)\)/g, (_, target: string) => `](${fromDocs(target)})`);
  return [`## [${/^# (.*)/.exec(text)?.[1]}](${posix.relative('docs', page)})\n\n${relinked}`];
}

/** Each digest's text, by its path from the root. */
export function digests(): Map<string, string> {
  const sources = listFiles('packages/*/README.md', 'docs/*.md').filter((page) => !(page in DIGESTS));
  const pages = [
    ...sources.filter((page) => page.startsWith('packages')).sort(),
    ...sources.filter((page) => page.startsWith('docs')).sort(),
  ];
  return new Map(
    Object.entries(DIGESTS).map(([path, pattern]) => {
      const opening = read(path).split(MARKER)[0].trim();
      return [path, `${[opening, MARKER, ...pages.flatMap((page) => gathered(page, pattern))].join('\n\n')}\n`];
    }),
  );
}
