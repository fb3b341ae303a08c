// Samples, vectors and routine lists come from other projects under other licences, so they live beside the checkout.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from 'vitest';

const FOLDER = fileURLToPath(new URL('../../../../shared', import.meta.url));

export function sharedPath(path: string): string {
  return join(FOLDER, path);
}

export function readShared(path: string): Uint8Array {
  return new Uint8Array(readFileSync(sharedPath(path)));
}

/** The rows of a tab-separated file with a heading line, keyed by heading. */
export function readSharedTable(path: string): Record<string, string>[] {
  const lines = readFileSync(sharedPath(path), 'utf8').split('\n');
  const [headings, ...rows] = lines.filter((line) => /^[^#]/.test(line)).map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(headings.map((heading, column) => [heading, row[column]])));
}

/** A suite that needs ../shared. Without the folder it shows as skipped, but CI fails unless it says it has none. */
export function describeWithShared(name: string, suite: () => void): void {
  if (existsSync(FOLDER) || (process.env.CI && !process.env.COSLIB_WITHOUT_SHARED)) describe(name, suite);
  else test(name, ({ skip }) => skip('../shared is absent'));
}

export function sha256(data: ArrayBufferView | string): string {
  const bytes = typeof data === 'string' ? data : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return createHash('sha256').update(bytes).digest('hex');
}
