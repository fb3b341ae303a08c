#!/usr/bin/env node
import type { Fault } from '@coslib/rescue';
import { withArchive, writeOutput } from '@coslib/rescue/node';
import { type Blocking, blockAsRda, type Unblocking, unblockAsRda, withSource } from '@coslib/rescue/node/library';
import { Complaint, runAsRda } from './rda/main.ts';
import { print, printable, warn } from './terminal.ts';

const USAGE = `usage: cosconvert FLAG COSFILE [OTHERFILE]

The COS-blocked file is always named first. Unblocking without OTHERFILE replaces COSFILE.

From COSFILE:
  -b [N]         the records joined, each cut or zero-filled to N bytes if N is given
  -c             a line for each record
  -f big|little  Fortran sequential records
  -v             IBM V, VB or VBS blocks
  -6             a stream of 6-bit characters
  -r             rptout blocks
Into COSFILE:
  -B [N]         bytes, in records of N (default 32768)
  -C             lines of text
  -F             big-endian Fortran sequential records, with their lengths
  -G             GRIB messages
  -R             rptout blocks`;

/** What the summary calls the records on the side that is not blocked. */
const LABELS: Record<string, string> = {
  b: 'Binary records',
  6: 'Binary records',
  c: 'Unix records',
  f: 'F77 records',
  v: 'Binary VBS records',
  r: 'Binary Rptout records',
  B: 'Binary records',
  C: 'UNIX records',
  F: 'F77 records',
  G: 'GRIB grids',
  R: 'Rptout blocks',
};

function takeConversion(args: string[]): Blocking | Unblocking {
  const first = args.shift() as string;
  const flag = first[1];
  if (!first.startsWith('-')) throw new Complaint('Error: no convert flag specified');
  if (!Object.hasOwn(LABELS, flag)) throw new Complaint(`Error: conversion flag ${printable(first)} not supported`);
  if (flag === 'b' || flag === 'B')
    return { flag, recordSize: /^\d{1,15}$/.test(args[0]) ? Number(args.shift()) : undefined };
  if (flag !== 'f') return { flag } as Blocking | Unblocking;
  const order = args.shift();
  if (order !== 'big' && order !== 'little') throw new Complaint('Error: invalid endianness specified');
  return { flag, littleEndian: order === 'little' };
}

function unblock(conversion: Unblocking, blocked: string, other: string | undefined): Promise<number> {
  const inPlace = other === undefined;
  const onFault = ({ code, message }: Fault): void => {
    if (inPlace && code === 'RECORD_CUT')
      throw new Error(`${message}, so ${blocked} is not replaced; name an output file`);
    warn(message, 'Warning');
  };
  return withArchive(blocked, { format: 'cos', onFault }, (archive) =>
    writeOutput(
      other ?? blocked,
      { inputs: inPlace ? [] : [blocked], durable: inPlace, breaksLinks: inPlace, isText: conversion.flag === 'c' },
      (sink) => unblockAsRda(archive, sink, conversion).records,
    ),
  );
}

await runAsRda(async (args): Promise<void> => {
  if (args.length < 2) throw new Complaint(USAGE);
  const conversion = takeConversion(args);
  // Here "-" is a file like any other.
  const [blocked, other, extra] = args.map((path) => (path === '-' ? './-' : path));
  if (blocked === undefined) throw new Complaint('Error: no COS-blocked filename given');
  if (extra !== undefined) throw new Complaint(`Error: too many files\n${USAGE}`);
  const label = LABELS[conversion.flag];
  if (/[a-z6]/.test(conversion.flag)) {
    const records = await unblock(conversion as Unblocking, blocked, other);
    print(`\n  COS-blocked records read: ${records}\n  ${label} written: ${records}\n`);
    return;
  }
  if (other === undefined) throw new Complaint('Error: name the file to block after the COS-blocked filename');
  const records = await withSource(other, (source) =>
    writeOutput(blocked, { inputs: [other] }, (sink) => blockAsRda(source, sink, conversion as Blocking)),
  );
  print(`\n  ${label} read: ${records}\n  COS-blocked records written: ${records}\n`);
});
