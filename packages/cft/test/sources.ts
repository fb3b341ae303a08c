import { compile } from '../src/index.ts';

/** Statements parted by `;`, each of which may start with a label, as lines of fixed form. */
export function lines(text) {
  const statements = text.split(';').map((statement) => /^(?:(\d+) )?(.*)$/s.exec(statement.trim()));
  return statements
    .flatMap(([, label = '', rest]) =>
      (rest.match(/.{1,66}/gs) ?? []).map((field, i) => (i === 0 ? label.padEnd(6) : '     +') + field),
    )
    .join('\n');
}

/** Each message as `line:column level: message`. */
export function messages(source, options) {
  return compile(source, options).diagnostics.map(
    ({ line, column, level, message }) => `${line}:${column} ${level}: ${message}`,
  );
}
