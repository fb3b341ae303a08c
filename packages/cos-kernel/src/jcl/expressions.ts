// The statements that take an expression: `VERB(expression)` or `VERB,expression.`

import type { Job } from '@coslib/syslib';
import {
  compileExpression,
  crackItems,
  evaluateExpression,
  getSymbol,
  StatementError,
  setSymbol,
  takesExpression,
} from '@coslib/syslib/library';
import { bytesFromWords, CosError } from '@coslib/word';
import { bytesToText, octalWord } from '@coslib/word/library';
import type { Statement } from './statements.ts';

function pointingAt<T>(at: number, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const isUnplaced = error instanceof CosError && !(error instanceof StatementError);
    throw isUnplaced ? new StatementError(error.code, error.message, at) : error;
  }
}

/** Where the expression starts and ends in the statement's text; undefined if there is none. */
export function expressionSpan({ text, comment }: Statement): [number, number] | undefined {
  if (!takesExpression(text)) {
    crackItems(text);
    return undefined;
  }
  const start = text.search(/[,(]/) + 1;
  const bare = text.slice(start).replace(/'[^']*'/g, '');
  const unclosed = bare.split('(').length - bare.split(')').length + Number(text[start - 1] === '(');
  if (bare.includes("'")) throw new StatementError('CC002', 'this literal is never closed', text.lastIndexOf("'"));
  if (
    !/[.)]$/.test(text) ||
    (unclosed > 0 && text.endsWith(')')) ||
    (unclosed === 0 && /^,.*\)$/.test(text.slice(start - 1)))
  ) {
    throw new StatementError('CC001', 'the statement has no terminator', text.length);
  }
  if (/^(\s*\.[A-Z]{2,3}\.|[-+*/][\w(])/i.test(comment)) {
    throw new StatementError(
      'CS050',
      'the statement ends here: put the whole expression in parentheses',
      text.length - 1,
    );
  }
  return [start, text.length - 1];
}

function evaluate(job: Job, text: string, start: number, end: number): bigint {
  const terms = compileExpression(text, start, end);
  return pointingAt(start, () => evaluateExpression(terms, (name, at) => pointingAt(at, () => getSymbol(job, name))));
}

function requiredSpan(statement: Statement): [number, number] {
  const span = expressionSpan(statement);
  if (span) return span;
  throw new StatementError('CS050', `${statement.verb} needs an expression in parentheses`, statement.verb.length);
}

export function expressionValue(job: Job, statement: Statement): bigint {
  return evaluate(job, statement.text, ...requiredSpan(statement));
}

/** EXITIF and EXITLOOP with no expression are unconditional. */
export function leavesBlock(job: Job, statement: Statement): boolean {
  return expressionSpan(statement) === undefined || expressionValue(job, statement) !== 0n;
}

/** The symbol that SET names, and where its expression starts. */
export function assignmentOf(statement: Statement): { name: string; start: number; from: number; end: number } {
  const [start, end] = requiredSpan(statement);
  const match = /^\s*([\w$]+)\s*=/.exec(statement.text.slice(start));
  if (match === null) throw new StatementError('CS050', 'SET needs a symbol, = and an expression', start);
  return { name: match[1].toUpperCase(), start, from: start + match[0].length, end };
}

export function runSet(job: Job, statement: Statement): void {
  const { name, start, from, end } = assignmentOf(statement);
  const value = evaluate(job, statement.text, from, end);
  pointingAt(start, () => setSymbol(job, name, value));
}

/** Logs the value in decimal, in octal and as text. */
export function runPrint(job: Job, statement: Statement): void {
  const value = expressionValue(job, statement);
  const octal = octalWord(BigInt.asUintN(64, value));
  const text = bytesToText(bytesFromWords(BigUint64Array.of(value))).replace(/[^ -~]/g, ' ');
  job.log.message('FT060', `${String(value).padStart(20)} ${octal} ${text}`.trimEnd());
}
