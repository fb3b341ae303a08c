import type { Diagnostic } from '@coslib/cft';
import type { Program } from '../jcl/step.ts';
import { audit } from './audit.ts';
import { cal } from './cal.ts';
import { cft } from './cft.ts';
import { copyData, copyFiles, copyRecords, skipData, skipFiles, skipRecords } from './copy.ts';
import { ldr } from './ldr.ts';

/** The programs that every job can run, by verb. `onDiagnostic` sees the compiler's messages. */
export function standardPrograms(onDiagnostic?: (diagnostic: Diagnostic) => void): Map<string, Program> {
  return new Map(
    Object.entries<Program>({
      AUDIT: audit,
      CAL: cal,
      CFT: (job, step): void => cft(job, step, onDiagnostic),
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
