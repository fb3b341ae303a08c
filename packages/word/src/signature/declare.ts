import { badArgument } from '../checks.ts';
import type { Argument, Direction, Signature, ValueType } from './types.ts';

type Defaulted = 'face' | 'evidence' | 'status' | 'note' | 'needsJob';

/** What the routines of a group have in common, unless one says otherwise. */
export type GroupDefaults = Partial<Pick<Signature, Defaulted>>;

/** A row of the signature table as it is written, with its arguments as text. */
export interface RoutineDeclaration extends Omit<Signature, Defaulted | 'group' | 'args' | 'linkage'>, GroupDefaults {
  /**
   * Declarations between semicolons, each `[out|inout|work] type name[(extent)][?]`, where `?` marks an
   * optional argument: `'inout real a(matrix(lda, n, n)); integer lda; integer n; out integer info'`.
   */
  readonly args: string;
  /** By default one entry, called by address under the routine's name. */
  readonly linkage?: Signature['linkage'];
}

const ARGUMENT =
  /^(?:(out|inout|work) )?(integer|integer64|real|complex|double|triple|logical|word|bytes|text|address|dataset|procedure|keywords) (\w+)(?:\((.+)\))?(\?)?$/;

function parseArgument(routine: string, declaration: string): Argument {
  const match = ARGUMENT.exec(declaration.trim());
  if (match === null) throw badArgument(routine, `cannot read the declaration "${declaration}"`);
  const [, direction = 'in', type, name, extent, optional] = match;
  return {
    name,
    type: type as ValueType,
    direction: direction as Direction,
    ...(extent === undefined ? {} : { extent }),
    optional: optional !== undefined,
  };
}

/**
 * Expands the declarations of one of the manual's groups into rows of the signature table.
 *
 * @param group The group's name, such as `heap`.
 * @param routines The declarations, in the order wanted.
 * @param defaults Fields for every routine that lacks them. Beyond these, a routine is a public, implemented export
 *   that needs no job and is called by address.
 * @returns A row for each routine.
 * @throws `BAD_ARGUMENT` if an argument's declaration cannot be read.
 */
export function declareGroup(
  group: string,
  routines: readonly RoutineDeclaration[],
  defaults: GroupDefaults = {},
): Signature[] {
  return routines.map((routine) => ({
    face: 'export',
    evidence: 'public',
    status: 'implemented',
    needsJob: false,
    linkage: [{ spelling: routine.name, call: 'address' }],
    ...defaults,
    ...routine,
    group,
    args: routine.args === '' ? [] : routine.args.split(';').map((text) => parseArgument(routine.name, text)),
  }));
}
