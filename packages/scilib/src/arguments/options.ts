import { badArgument, describeValue } from '@coslib/word/library';

/** Requires an object with only the known keys, so that a misspelt option is not silently ignored. */
export function checkOptions(routine: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw badArgument(routine, `options must be an object, not ${describeValue(options)}`);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    throw badArgument(routine, `there is no option ${describeValue(key)}: the options are ${known.join(', ')}`);
  }
}

/** The option of the functions that must decide whether a matrix is singular, or what its rank is. */
export interface ToleranceOptions {
  /** A size relative to the matrix, from 0 up to 1, at or below which it counts as singular. */
  readonly tolerance?: number;
}

export function readTolerance(routine: string, options: ToleranceOptions, usual: number): number {
  checkOptions(routine, options, ['tolerance']);
  const { tolerance = usual } = options;
  if (typeof tolerance === 'number' && tolerance >= 0 && tolerance < 1) return tolerance;
  throw badArgument(routine, `tolerance must be at least 0 and less than 1, not ${describeValue(tolerance)}`);
}

/** Requires one of a few values. */
export function checkChoice(routine: string, name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw badArgument(
    routine,
    `${name} must be one of ${choices.map(describeValue).join(', ')}, not ${describeValue(value)}`,
  );
}

/** Requires options that are all true or false. */
export function checkFlags(routine: string, options: object, known: readonly string[]): void {
  checkOptions(routine, options, known);
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined || typeof value === 'boolean') continue;
    throw badArgument(routine, `${name} must be true or false, not ${describeValue(value)}`);
  }
}
