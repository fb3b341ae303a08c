// The command that reads what `cos ls` found.
import { basename } from 'node:path';
import type { Content, Guess, Listing } from '@coslib/rescue';
import type { ReadFlags } from './flags.ts';
import { printable } from './terminal.ts';

function escaped(character: string): string {
  return Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
}

function quoted(word: string): string {
  if (printable(word) !== word) return `$'${word.replace(/[^ -~]|['\\]/gu, escaped)}'`;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function pathWord(path: string): string {
  return quoted(path.startsWith('-') && path !== '-' ? `./${path}` : path);
}

function readFlags(listing: Listing, flags: ReadFlags): string[] {
  const { format, recordFormat, recordSize, tapeFormat, sevenTrack, nextVolume = [], salvage } = flags;
  const isOneRecord = listing.format === 'flat' && !recordFormat && !recordSize;
  const values = {
    format: isOneRecord ? undefined : (format ?? (listing.format === 'flat' ? 'flat' : undefined)),
    'record-format': recordFormat,
    'record-size': recordSize,
    'tape-format': tapeFormat,
  };
  return [
    ...(isOneRecord ? ['--flat'] : []),
    ...Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${value}`])),
    ...nextVolume.map((path) => `--next-volume ${pathWord(path)}`),
    ...(sevenTrack ? ['--seven-track'] : []),
    ...(salvage ? ['--salvage'] : []),
  ];
}

/** The flags that choose the part of each record. */
function partFlags({ skip, count, hasRemainder }: Guess): string {
  return `${skip ? ` --skip ${skip}` : ''}${count === undefined ? '' : ` --count ${count}`}${hasRemainder ? ' --ignore-remainder' : ''}`;
}

/** Text with no line ends of its own is cut into card images, or for display code into lines of ten words. */
function widthFlag({ code }: Guess, listing: Listing, file: number): string {
  const { shortest, longest } = listing.files[file - 1];
  if (
    code === 'ascii' ||
    (listing.format !== 'flat' && (code !== 'cp037' || longest <= 256 || longest % 80 > 0 || shortest % 80 > 0))
  )
    return '';
  return ` --width ${code === 'display' ? 100 : 80}`;
}

/** The command that reads `content`, which lies in file number `file` of the input, as `guess` says. */
export function nextCommand(
  path: string,
  flags: ReadFlags,
  listing: Listing,
  file: number,
  content: Content,
  guess: Guess = content,
): string {
  const { kind, type, code, layout, sevenTrack } = guess;
  const { firstRecord, lastRecord, isJoined } = content;
  const isPart = firstRecord > 1 || lastRecord < listing.files[file - 1].records;
  const reading = [pathWord(path), ...readFlags(listing, sevenTrack ? { ...flags, sevenTrack } : flags)].join(' ');
  const fileFlag = listing.files.length > 1 ? ` --file ${file}` : '';
  const recordsFlag = isPart ? ` --records ${firstRecord}${lastRecord > firstRecord ? `-${lastRecord}` : ''}` : '';
  const input = reading + fileFlag + recordsFlag;
  if (kind === 'ibm-blocks') return `cos ls ${reading} --record-format VBS`;
  if (kind === 'cdc-blocks') return `cos ls ${reading} --record-format ${code ? 'CZ' : 'CS'}`;
  const convert = isJoined ? `cos unblock ${input} | cos convert - --flat` : `cos convert ${input}`;
  if (layout)
    return `${convert}${partFlags(guess)} --layout ${quoted(layout)} --to ${layout.endsWith('[count]') ? 'jsonl' : 'csv'}`;
  if (type) return `${convert}${partFlags(guess)} --as ${type} --to csv`;
  if (code) {
    const codeFlag = code === 'ascii' ? '' : ` --code ${code === 'cp037' ? 'ebcdic' : code}`;
    // What is not text may look like a bad run of blanks.
    const blanks = guess.isDoubtful && code === 'ascii' && listing.format === 'cos' ? ' --no-expand-blanks' : '';
    return `cos cat ${input}${codeFlag}${blanks}${partFlags(guess)}${widthFlag(guess, listing, file)}`;
  }
  if (kind === 'tar') return `cos unblock ${input} | tar -tvf -`;
  if (kind === 'grib' || kind === 'bufr' || kind === 'ccm') {
    const stem = path === '-' ? 'stdin' : basename(path).replace(/^-/, './-');
    const [command, ending] = kind === 'ccm' ? ['convert', 'nc'] : ['unblock', kind];
    return `cos ${command} ${input} -o ${quoted(`${stem}${fileFlag ? `.${file}` : ''}.${ending}`)}`;
  }
  if (kind === 'gzip' || kind === 'compress' || kind === 'bzip2' || kind === 'xz') {
    return `cos unblock ${input} | ${kind === 'compress' ? 'gzip' : kind} -dc | cos ls -`;
  }
  if (kind === 'cos') return `cos unblock ${input} | cos ls -`;
  if (kind === 'seven-track' && !flags.sevenTrack) return `cos ls ${reading} --seven-track`;
  return `cos dump ${input}${guess.skip ? ` --skip ${guess.skip}` : ''}${kind === 'xport' ? ' --real ibm64' : ''} --count 40`;
}
