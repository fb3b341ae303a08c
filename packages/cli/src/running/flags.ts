// The flags of `cos run`, as its deck runner and its program thread get them.
import type { CalFlags } from '../cal-flags.ts';
import type { FortranFlags } from '../fortran-flags.ts';

/** `--file`: a unit, dataset or FILE=, and a path. */
export type Tie = readonly [name: string | number, path: string];

/** `--program`: a verb and the path of a JavaScript module. */
export type VerbModule = readonly [verb: string, path: string];

export interface RunFlags extends FortranFlags, CalFlags {
  readonly catalog?: string;
  readonly stage?: string;
  readonly program?: readonly VerbModule[];
  readonly user?: string;
  readonly clock?: string;
  readonly log: boolean;
  readonly dialect?: 'cray' | 'standard';
  readonly recl?: 'bytes' | 'words';
  readonly maxStatements?: number;
  readonly lib?: readonly string[];
  readonly input?: string;
  readonly file?: readonly Tie[];
  readonly map?: boolean;
  readonly time?: number;
  readonly maxInstructions?: number;
  readonly trace?: boolean;
}
