import { compile, formatDiagnostic } from '@coslib/cft';
import { expect } from 'vitest';
import { runProgram, writeObjectFile } from '../../src/index.ts';

/** Lays statements out in fixed form. They are parted by lines or by `;`, and may start with a label or be a directive. */
export function fortran(text) {
  const statements = text.trim().split(/\s*[;\n]\s*/);
  const lines = statements.flatMap((statement) => {
    if (statement.startsWith('CDIR$')) return statement;
    const [, label = '', rest] = /^(?:(\d+) )?(.*)$/.exec(statement);
    return (rest.match(/.{1,66}/g) ?? []).map((field, i) => (i === 0 ? label.padEnd(6) : '     +') + field);
  });
  return `${lines.join('\n')}\n`;
}

export function objectOf(source, options = {}) {
  const { modules, diagnostics, hasErrors } = compile(source, { name: 'test.f', ...options });
  if (hasErrors) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  return { name: 'test.obj', contents: writeObjectFile(modules) };
}

export function run(text, { input, others = [], io, ...options } = {}) {
  const result = runProgram([objectOf(fortran(text), options), ...others], { input, ...io });
  return { ...result, log: result.job.log.texts().join('\n') };
}

/** A line with one blank between values. The Cray's list-directed output has commas, and writes `7 7` as `2*7`. */
function plainLine(line) {
  const spelledOut = line.replace(/(\d+)\*([^, ]+)/g, (_, count, value) => Array(Number(count)).fill(value).join(' '));
  return spelledOut.replace(/[, ]+/g, ' ').trim();
}

/** What a program prints, with its lines parted by ` | `. It must not abort, nor change when it is optimised. */
export function printed(text, options = {}) {
  const [plain, optimised] = [false, true].map((optimise) => {
    const { output, errors } = run(text, { ...options, optimise });
    expect(errors).toEqual([]);
    return output.map(plainLine).join(' | ');
  });
  expect(optimised).toBe(plain);
  return plain;
}
