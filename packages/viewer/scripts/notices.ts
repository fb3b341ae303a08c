import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function noticeOf(folder: string): string {
  const { name, version, license, contributors = [] } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file`);
  // Only pako's manifest credits the authors of zlib, which it is a port of.
  const credits = name === 'pako' ? [`By ${contributors.join(', ').replace(/ [(<].*?[)>]/g, '')}`] : [];
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version}: ${license}`, ...credits, ...texts].join('\n\n');
}

/** The licences of the npm packages that these source files belong to. */
export function noticesFor(files: readonly string[]): string[] {
  const folders = files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)].sort().map(noticeOf);
}
