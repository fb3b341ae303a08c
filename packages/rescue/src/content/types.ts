import type { CharacterCode, NumberFormat } from '@coslib/word';

export interface Guess {
  readonly kind:
    | 'ascii'
    | 'ebcdic'
    | 'display'
    | 'reals'
    | 'integers'
    | 'zeros'
    | 'empty'
    | 'unknown'
    | 'tar'
    | 'gzip'
    | 'compress'
    | 'bzip2'
    | 'xz'
    | 'grib'
    | 'bufr'
    | 'segy'
    | 'xport'
    | 'program'
    | 'cos'
    | 'ibm-blocks'
    | 'cdc-blocks';
  readonly description: string;
  readonly reason: string;
  /** How to read it, where that is known. */
  readonly type?: NumberFormat;
  readonly code?: CharacterCode;
  readonly layout?: string;
  readonly skip?: number;
}
