// The directives that BUILD and SEGLDR read.
import type { Dataset } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { readSource } from './step-datasets.ts';

export interface Directive {
  readonly text: string;
  /** An error that says where the directive is. */
  error(cause: string): CosError;
}

/** Directives stand one to a line or between `separators`. A `*` starts a comment, and a last `,` or `^` continues. */
export function parseDirectives(verb: string, origin: string, text: string, separators: RegExp): Directive[] {
  const directives: Directive[] = [];
  let pending = '';
  const lines = text.split('\n');
  for (const [i, line] of [...lines, ''].entries()) {
    const own = line.replace(/(^|[\s;])\*(?=\s|$).*|^\s*\*.*/, '').trim();
    pending += own.replace(/\^$/, '');
    if (/[,^]$/.test(own)) continue;
    for (const piece of pending.split(separators).filter((other) => other.trim() !== '')) {
      const place = `${verb}: line ${Math.min(i + 1, lines.length)} of ${origin}`;
      const error = (cause: string): CosError => new CosError('BAD_DIRECTIVE', `${place}: ${cause}`);
      directives.push({ text: piece.trim().toUpperCase(), error });
    }
    pending = '';
  }
  return directives;
}

/** Those of the next file of a dataset. */
export function readDirectives(verb: string, input: Dataset, separators: RegExp): Directive[] {
  return parseDirectives(verb, input.name, readSource(input), separators);
}
