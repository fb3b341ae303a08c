// The command that reads what `cos ls` found.
import { basename } from 'node:path';
import type { Content, Listing } from '@coslib/rescue';
import type { ReadFlags } from './flags.ts';
import { printable } from './terminal.ts';

function escaped(character: string): string {
  return Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
}

function quoted(word: string): string {
  if (printable(word) !== word) return `$'${word.replace(/[^ -~]|['\\]/gu, escaped)}'`;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function readFlags(listing: Listing, { format, recordFormat, recordSize, tapeFormat, salvage }: ReadFlags): string[] {
  const isOneRecord = listing.format === 'flat' && !recordFormat && !recordSize;
  const flags = {
    format: isOneRecord ? undefined : (format ?? (listing.format === 'flat' ? 'flat' : undefined)),
    'record-format': recordFormat,
    'record-size': recordSize,
    'tape-format': tapeFormat,
  };
  const given = Object.entries(flags).flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${value}`]));
  return [...(isOneRecord ? ['--flat'] : []), ...given, ...(salvage ? ['--salvage'] : [])];
}

export function nextCommand(path: string, flags: ReadFlags, listing: Listing, file: number, content: Content): string {
  const { kind, type, code, layout, skip, firstRecord, lastRecord } = content;
  const isPart = listing.files[file - 1].contents.length > 1;
  const name = quoted(path.startsWith('-') && path !== '-' ? `./${path}` : path);
  const reading = [name, ...readFlags(listing, flags)].join(' ');
  const fileFlag = listing.files.length > 1 ? ` --file ${file}` : '';
  const recordsFlag = isPart ? ` --records ${firstRecord}${lastRecord > firstRecord ? `-${lastRecord}` : ''}` : '';
  const input = reading + fileFlag + recordsFlag;
  if (layout) return `cos convert ${input} --skip ${skip} --layout ${quoted(layout)} --to csv`;
  if (type) return `cos convert ${input} --as ${type} --to csv`;
  if (code) {
    const width = listing.format === 'flat' && code !== 'ascii' ? ` --width ${code === 'display' ? 100 : 80}` : '';
    return `cos cat ${input}${code === 'ascii' ? '' : ` --code ${kind}`}${width}`;
  }
  if (kind === 'tar') return `cos unblock ${input} | tar -tvf -`;
  if (kind === 'grib' || kind === 'bufr') {
    const stem = path === '-' ? 'stdin' : basename(path).replace(/^-/, './-');
    return `cos unblock ${input} -o ${quoted(`${stem}${fileFlag ? `.${file}` : ''}.${kind}`)}`;
  }
  if (kind === 'gzip' || kind === 'compress' || kind === 'bzip2' || kind === 'xz') {
    return `cos unblock ${input} | ${kind === 'compress' ? 'gzip' : kind} -dc | cos ls -`;
  }
  if (kind === 'cos') return `cos unblock ${input} | cos ls -`;
  if (kind === 'ibm-blocks') return `cos ls ${reading} --record-format VBS`;
  if (kind === 'cdc-blocks') return `cos ls ${reading} --record-format CS`;
  return `cos dump ${input}${kind === 'xport' ? ' --real ibm64' : ''} --count 40`;
}
