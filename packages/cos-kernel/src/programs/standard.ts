import { audit } from './audit.ts';
import { copyData, copyFiles, copyRecords, skipData, skipFiles, skipRecords } from './copy.ts';
import type { Program } from './program.ts';

/** The programs that every job can run, by verb. */
export function standardPrograms(): Map<string, Program> {
  return new Map(
    Object.entries({
      AUDIT: audit,
      COPYD: copyData,
      COPYF: copyFiles,
      COPYR: copyRecords,
      SKIPD: skipData,
      SKIPF: skipFiles,
      SKIPR: skipRecords,
    }),
  );
}
