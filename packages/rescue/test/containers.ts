// Every container, written from its definition. Each gives its bytes, and for each record the bytes that it needs.
import { BlockedWriter, MemoryStorage } from '@coslib/syslib/blocked';
import { encodeText } from '@coslib/word';
import { joined } from './datasets.ts';

export function unsigned(value, size, littleEndian = false) {
  const bytes = Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** i) % 256);
  return littleEndian ? bytes : bytes.reverse();
}

/** `frames` are [bytes, how many records they hold]; `after` bytes of the next frame vouch for each. */
function framed(frames, after = 0) {
  let at = 0;
  const spans = frames.flatMap(([bytes, records]) => {
    at += bytes.length;
    return Array(records).fill({ start: at - bytes.length, end: at + after });
  });
  return { image: joined(...frames.map(([bytes]) => bytes)), spans };
}

function fortran(size, littleEndian) {
  const length = (record) => unsigned(record.length, size, littleEndian);
  return (records) => framed(records.map((record) => [joined(length(record), record, length(record)), 1]));
}

/** An item is a block, or null for a mark. */
function simhFrames(items) {
  return items.map((block) => {
    if (!block) return [unsigned(0, 4), 0];
    const length = unsigned(block.length, 4, true);
    return [joined(length, block, unsigned(0, block.length % 2), length), 1];
  });
}

function awsFrames(items, flags = 0) {
  return items.map((block, i) => {
    const lengths = [block, items[i - 1]].flatMap((item) => unsigned(item?.length ?? 0, 2, true));
    return block ? [joined(lengths, [0xa0 | flags, 0], block), 1] : [joined(lengths, [0x40, 0]), 0];
  });
}

export const simh = (items) => framed(simhFrames(items)).image;
export const aws = (items, flags) => framed(awsFrames(items, flags)).image;
export const segment = (data, code = 0) => joined(unsigned(data.length + 4, 2), [code, 0], data);

function variable(inBlock) {
  return (records) => {
    const blocks = [];
    for (let i = 0; i < records.length; i += inBlock) blocks.push(records.slice(i, i + inBlock));
    const frames = blocks.map((block) => [segment(joined(...block.map((data) => segment(data)))), block.length]);
    return framed(frames, 4);
  };
}

function cos(records) {
  const storage = new MemoryStorage();
  const writer = new BlockedWriter(storage);
  for (const record of records) writer.writeRecord(record);
  writer.endData();
  return { image: storage.bytes() };
}

export const CONTAINERS = {
  cos,
  'fortran-be': fortran(4, false),
  'fortran-le': fortran(4, true),
  'fortran-be8': fortran(8, false),
  'fortran-le8': fortran(8, true),
  'ibm-v': variable(1),
  'ibm-vb': variable(3),
  'ibm-rdw': (records) =>
    framed(
      records.map((data) => [segment(data), 1]),
      4,
    ),
  'ibm-rdw-exclusive': (records) =>
    framed(
      records.map((data) => [joined(unsigned(data.length, 2), [0, 0], data), 1]),
      4,
    ),
  simh: (records) => framed(simhFrames([...records, null, null])),
  aws: (records) => framed(awsFrames([...records, null, null]), 4),
  flat: (records) => ({ image: joined(...records) }),
};

/** `fields` gives the text that starts at each column. */
export function label(fields, code = 'cp037') {
  const text = Object.entries(fields).reduce((line, [column, value]) => line.padEnd(column - 1) + value, '');
  return encodeText(code, text.padEnd(80)).bytes;
}

/** The items of one labelled file. `format` is columns 5 to 15 of HDR2, and `more` its other fields. */
export function labelledFile(blocks, format, options = {}) {
  const { code, name = 'DATA', section = 1, end = 'EOF', count = blocks.length, more = { 39: 'B' } } = options;
  const digits = (value, width) => String(value).padStart(width, '0');
  const first = (kind, counted) =>
    label({ 1: `${kind}1`, 5: name, 28: digits(section, 4), 42: ' 85032', 55: digits(counted, 6) }, code);
  const second = (kind) => label({ 1: `${kind}2`, 5: format, ...more }, code);
  return [first('HDR', 0), second('HDR'), null, ...blocks, null, first(end, count), second(end), null];
}

export const volume = (serial, files, code) => [label({ 1: `VOL1${serial}` }, code), ...files.flat(), null];
