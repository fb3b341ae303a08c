import type { Tally } from '@coslib/word';
import type { Archive } from '../containers/archive.ts';
import type { FaultHandler } from '../faults.ts';
import type { TableTarget, TableWriter } from '../tables/types.ts';
import type { ConvertOptions } from './options.ts';

/** One conversion, as the code that reads its input sees it. */
export interface Job {
  readonly archive: Archive;
  readonly options: ConvertOptions;
  /** Is added to. */
  readonly tally: Tally;
  /** Is told of what can be passed over, if the archive is being salvaged. Without it, that is an error. */
  readonly onFault: FaultHandler | undefined;
  warn(warning: string): void;
  /** Starts the output, once its columns are known. */
  start(table: Pick<TableTarget, 'columns' | 'constants' | 'attributes' | 'rowDimension'>): TableWriter;
}
