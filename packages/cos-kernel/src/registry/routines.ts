// Every routine of every library, from their signature tables.
import { signatures as arlib } from '@coslib/arlib/signatures';
import { signatures as iolib } from '@coslib/iolib/signatures';
import { signatures as multitask } from '@coslib/multitask/signatures';
import { signatures as psclib } from '@coslib/psclib/signatures';
import { signatures as scilib } from '@coslib/scilib/signatures';
import { signatures as syslib } from '@coslib/syslib/signatures';
import { signatures as utlib } from '@coslib/utlib/signatures';
import type { Linkage, Signature } from '@coslib/word/signature';

/** A library routine's row of the signature table, with the library that it is in. */
export interface Routine extends Signature {
  /** The package's name without `@coslib/`. */
  readonly package: string;
}

/** What an external name of a program stands for. */
export interface External {
  readonly routine: Routine;
  /** How the routine is called under that name. */
  readonly linkage: Linkage;
}

/** In alphabetical order. Where two libraries have one external name, as with CLOSE, the earlier has it. */
const TABLES: Readonly<Record<string, readonly Signature[]>> = {
  arlib,
  iolib,
  multitask,
  psclib,
  scilib,
  syslib,
  utlib,
};

let routines: readonly Routine[] | undefined;
let externals: Map<string, External> | undefined;

/**
 * Lists every routine of every library.
 *
 * @returns Their rows, library by library. The array is shared, and must not be changed.
 */
export function listRoutines(): readonly Routine[] {
  routines ??= Object.entries(TABLES).flatMap(([name, table]) => table.map((row) => ({ ...row, package: name })));
  return routines;
}

/**
 * Looks a routine up by name.
 *
 * @param name The manual's name, such as `SGEFA`, or a name that compiled code calls, such as `SQRT%`, in either case.
 * @returns The routines with that name, or else those with that linkage spelling. There may be none, or one in each of
 *   two libraries.
 */
export function findRoutines(name: string): Routine[] {
  const wanted = name.toUpperCase();
  const named = listRoutines().filter((routine) => routine.name === wanted);
  if (named.length > 0) return named;
  return listRoutines().filter((routine) => routine.linkage.some(({ spelling }) => spelling === wanted));
}

/**
 * Finds what the loader binds an external name to.
 *
 * @param spelling The name exactly as a module has it, such as `SQRT%`.
 * @returns The `routine` and its `linkage` under that name, or undefined if no library has it.
 */
export function findExternal(spelling: string): External | undefined {
  externals ??= new Map(
    listRoutines()
      .toReversed()
      .flatMap((routine) => routine.linkage.map((linkage) => [linkage.spelling, { routine, linkage }] as const)),
  );
  return externals.get(spelling);
}
