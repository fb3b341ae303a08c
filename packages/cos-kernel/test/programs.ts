import { readShared } from '@coslib/testing';
import { runProgram } from '../src/index.ts';

/** Statements parted by `|` or by lines. A label is written `NAME:`. */
export function cal(statements) {
  const lines = statements.trim().split(/\s*[|\n]\s*/);
  return lines.map((text) => (/^\S+: /.test(text) ? text.replace(':', '') : ` ${text}`)).join('\n');
}

/** A main program. Its code returns at its end, and its data follows. */
export function main(code, data = '') {
  return cal(`IDENT MAIN | START MAIN | MAIN: ENTER | ${code} | EXIT | ${data} | END`);
}

export function run(source, options) {
  const result = runProgram([{ name: 'test.cal', contents: source }], options);
  return { ...result, texts: result.job.log.texts(), message: result.errors[0]?.message, code: result.errors[0]?.code };
}

/** Statements that print with a FORMAT. An item is `[type, address, count]`, where the type is a parcel offset. */
export function print(format, ...items) {
  const transfers = items.map(([type, address, count = 1]) => `CALL $WFA+${type},(${address},=${count},=1)`);
  return [`CALL $WFI,(=6,='${format}'Z,,,,)`, ...transfers, 'CALL $WFF'].join(' | ');
}

export const [WORDS, INTEGERS, REALS] = [0, 3, 6];

export const sample = (name) => ({ name, contents: readShared(`samples/${name}`) });

/** The lines of the code blocks under a heading of a samples README. */
export function expectedBlocks(folder, name) {
  const readme = new TextDecoder().decode(readShared(`samples/${folder}/README.md`));
  const section = readme.split(/^## /m).find((part) => part.startsWith(`${name}\n`));
  return [...section.matchAll(/^```\n([\s\S]*?)\n```$/gm)].map(([, text]) =>
    text.split('\n').map((line) => line.replace(/\|$/, '')),
  );
}
