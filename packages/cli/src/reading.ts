// What every command that reads an archive says about damage.
import type { Fault } from '@coslib/rescue';
import type { ReadFlags } from './flags.ts';
import { EXIT, fail } from './status.ts';
import { inputName, warn } from './terminal.ts';

const DAMAGE = /^(SL00[46]|SL074|IO10\d|IO121|BAD_TAPE|BLOCK_COUNT|BAD_GZIP|BAD_RECORD_LENGTH)$/;

export const VOLUME_ADVICE = 'to read the whole file, name its first volume, and each further one with --next-volume';

function adviceFor(
  { code = '', offset }: { code?: string; offset?: number },
  { salvage, recordFormat, recordSize }: ReadFlags,
): string | undefined {
  if (code === 'PART_ITEM') return 'choose the data with --records, --skip and --count, or add --ignore-remainder';
  if (code === 'OUTPUT_EXISTS') return 'choose another --prefix or --out-dir, or add --force';
  if (code === 'SL050') return 'choose the text with --file and --records, or add --no-expand-blanks';
  if (code === 'WRONG_VOLUME') return 'give the volumes in order, each after a --next-volume of its own';
  if (salvage || offset === undefined) return undefined;
  if (code === 'BAD_PACKED_DECIMAL')
    return 'check the layout; "missing blank" accepts blank fields, and --salvage makes bad ones missing';
  if (code === 'BAD_NUMBER')
    return 'check the layout; --lines reads lines of text, and --salvage makes bad fields missing';
  if (code === 'BAD_COUNT')
    return 'check the layout; "next record" passes over the rest of a record, and --salvage over a bad one';
  if (code === 'NOT_BLOCKED')
    return '--flat reads a file that has no records; --salvage reads a dataset that has lost its start';
  if ((recordFormat || recordSize) && code.startsWith('IO')) return undefined;
  return DAMAGE.test(code) ? '"cos check" lists the damage, and --salvage keeps every whole record' : undefined;
}

/** Runs `read`, printing the faults that it reports and any error, and sets the exit status. */
export async function reading(
  input: string,
  flags: ReadFlags,
  read: (onFault: (fault: Fault) => void) => Promise<unknown>,
): Promise<void> {
  const { describeFault } = await import('@coslib/rescue');
  try {
    await read((fault): void => {
      warn(`${inputName(input)}: ${describeFault(fault)}`);
      if (fault.code === 'MISSING_VOLUME') warn(VOLUME_ADVICE);
      if (flags.salvage) process.exitCode ||= EXIT.salvaged;
    });
  } catch (error) {
    await fail(error, input, adviceFor(error as Error & { code?: string }, flags));
  }
}
