import { entryAt, entryNear } from './entries.ts';
import type { Scan } from './scan.ts';
import { MAP } from './types.ts';

/** The input's first `span` bytes in equal columns, each a sum of `MAP` flags. No fault is too small to show. */
export function mapOf(scan: Scan, span: number, columns: number): Uint8Array {
  const map = new Uint8Array(columns);
  const columnOf = (offset: number): number => Math.min(columns - 1, Math.floor((offset * columns) / span));
  let previous = -1;
  for (let column = 0; column < columns && scan.index.entries > 0; column++) {
    const [start, end] = [(column * span) / columns, ((column + 1) * span) / columns];
    if (start >= scan.reached) break;
    const { index, file, kind } = entryAt(scan, entryNear(scan, Math.ceil(end) - 1));
    if (kind === 'lost') continue;
    map[column] = (file % 2 === 0 ? MAP.evenFile : MAP.oddFile) | (index > previous ? MAP.recordStart : 0);
    previous = index;
  }
  for (const { offset, lost } of scan.faults) {
    const [start, last] = lost && lost.end > lost.start ? [lost.start, lost.end - 1] : [offset, offset];
    map.fill(MAP.damage, columnOf(start), columnOf(last) + 1);
  }
  return map;
}
