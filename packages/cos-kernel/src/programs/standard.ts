import type { Diagnostic } from '@coslib/cft';
import type { Program } from '../jcl/step.ts';
import { audit } from './audit.ts';
import { block, unblock, writeDataset } from './blocking.ts';
import { build } from './build.ts';
import { cal } from './cal.ts';
import { cft } from './cft.ts';
import { compare } from './compare.ts';
import {
  copyData,
  copyFiles,
  copyRecords,
  copySectors,
  skipData,
  skipFiles,
  skipRecords,
  skipSectors,
} from './copy.ts';
import { dsdump } from './dsdump.ts';
import { dump, dumpJob, flowDump } from './dump.ts';
import { itemize } from './itemize.ts';
import { ldr } from './ldr.ts';
import { note } from './note.ts';
import { segldr } from './segldr.ts';
import { sort } from './sort.ts';

/** The programs that every job can run, by verb. `onDiagnostic` sees the compiler's messages. */
export function standardPrograms(onDiagnostic?: (diagnostic: Diagnostic) => void): Map<string, Program> {
  return new Map(
    Object.entries<Program>({
      AUDIT: audit,
      BLOCK: block,
      BUILD: build,
      CAL: cal,
      CFT: (job, step): void => cft(job, step, onDiagnostic),
      COMPARE: compare,
      COPYD: copyData,
      COPYF: copyFiles,
      COPYR: copyRecords,
      COPYU: copySectors,
      DSDUMP: dsdump,
      DUMP: dump,
      DUMPJOB: dumpJob,
      FLODUMP: flowDump,
      ITEMIZE: itemize,
      LDR: ldr,
      NOTE: note,
      SEGLDR: segldr,
      SKIPD: skipData,
      SKIPF: skipFiles,
      SKIPR: skipRecords,
      SKIPU: skipSectors,
      SORT: sort,
      UNBLOCK: unblock,
      WRITEDS: writeDataset,
    }),
  );
}
