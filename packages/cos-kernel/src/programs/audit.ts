// AUDIT: a listing of the catalog.

import { type CatalogEntry, type Job, listCatalog } from '@coslib/syslib';
import { BLOCK_BYTES } from '@coslib/syslib/blocked';
import { formatDate, formatTime } from '@coslib/syslib/library';
import type { Step } from '../jcl/step.ts';
import { matches } from './patterns.ts';

const NAME_HEADING = 'PDN              ID          ED';
const LONG_HEADING = `${NAME_HEADING}       WORDS    RT   ACCESSES  PAM      CREATED            CHANGED            LAST ACCESS`;

function nameColumns({ pdn, id, edition }: CatalogEntry): string {
  return `${pdn.padEnd(17)}${id.padEnd(10)}${String(edition).padStart(4)}`;
}

function shortForm(entries: readonly CatalogEntry[]): string[] {
  const lines = [`${NAME_HEADING}      ${NAME_HEADING}`];
  for (let i = 0; i < entries.length; i += 2)
    lines.push(
      entries
        .slice(i, i + 2)
        .map(nameColumns)
        .join('      '),
    );
  return lines;
}

function longForm(job: Job, entries: readonly CatalogEntry[]): string[] {
  const moment = (time: string | undefined): string => {
    if (time === undefined) return '';
    const wallClock = Date.parse(time) + 60_000 * (job.clock.utcOffsetMinutes ?? 0);
    return `${formatDate(wallClock)} ${formatTime(wallClock)}`;
  };
  const linesOf = (entry: CatalogEntry): string[] => {
    const figures = [
      String(Math.ceil(entry.bytes / 8)).padStart(12),
      String(entry.retentionDays).padStart(6),
      String(entry.accessCount).padStart(11),
    ];
    const times = [entry.created, entry.modified, entry.lastAccess].map(moment).join('  ');
    const line = `${nameColumns(entry)}${figures.join('')}  ${(entry.publicAccess.join(':') || 'N').padEnd(9)}${times}`;
    const notes =
      entry.owner === job.user && entry.notes ? [`  NOTES = ${entry.notes.replace(/[^ -~\xa0-\xff]/gu, '?')}`] : [];
    return [line, ...notes];
  };
  return [LONG_HEADING, ...entries.flatMap(linesOf)];
}

function paginate(job: Job, lines: readonly string[]): string[] {
  const perPage = job.linesPerPage > 2 ? job.linesPerPage - 2 : lines.length;
  return lines.flatMap((line, i) => {
    const heading = i % perPage === 0 ? [`1AUDIT   ${job.date()}  ${job.time()}   PAGE ${i / perPage + 1}`, ' '] : [];
    return [...heading, ` ${line.trimEnd()}`];
  });
}

export function audit(job: Job, step: Step): void {
  const keywords = step.match('PDN ID? OWN US ED LO* L');
  const [pdn, id] = [keywords.text('PDN'), keywords.has('ID') ? (keywords.text('ID') ?? '') : undefined];
  const owner = keywords.text('OWN') ?? keywords.text('US');
  const edition = keywords.number('ED', 1, 4095);
  const isLong = keywords.choices('LO', ['S', 'L', 'A', 'N', 'X']).some((form) => form !== 'S');
  const listing = keywords.text('L') === '0' ? undefined : job.dataset(keywords.datasetName('L', '$OUT'));
  const entries = listCatalog(job.catalog, {
    select: (name) => matches(pdn, name.pdn) && matches(id, name.id) && matches(owner, name.owner),
    onDamage: (error) => job.log.message(error.code, error.message),
  }).filter((entry) => edition === undefined || entry.edition === edition);

  const byOwner = new Map<string, CatalogEntry[]>(entries.map((entry) => [entry.owner, []]));
  for (const entry of entries) byOwner.get(entry.owner)?.push(entry);
  const sections = [...byOwner].flatMap(([name, own]) => [
    `OWN = ${name}`,
    ...(isLong ? longForm(job, own) : shortForm(own)),
    '',
  ]);
  const total = (unit: number): number => entries.reduce((sum, entry) => sum + Math.ceil(entry.bytes / unit), 0);
  const totals = `${entries.length} DATASETS, ${total(BLOCK_BYTES)} BLOCKS, ${total(8)} WORDS`;
  for (const line of paginate(job, [...sections, totals])) listing?.records.writeLine(line);
  job.log.message('AU003', totals);
}
