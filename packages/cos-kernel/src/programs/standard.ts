import type { Program } from '../jcl/step.ts';
import { audit } from './audit.ts';
import { cal } from './cal.ts';
import { copyData, copyFiles, copyRecords, skipData, skipFiles, skipRecords } from './copy.ts';
import { ldr } from './ldr.ts';

/** The programs that every job can run, by verb. */
export function standardPrograms(): Map<string, Program> {
  return new Map(
    Object.entries({
      AUDIT: audit,
      CAL: cal,
      COPYD: copyData,
      COPYF: copyFiles,
      COPYR: copyRecords,
      LDR: ldr,
      SKIPD: skipData,
      SKIPF: skipFiles,
      SKIPR: skipRecords,
    }),
  );
}
