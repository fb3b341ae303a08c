// Converts records by a layout.
import { MemoryStorage } from '@coslib/syslib/blocked';
import { checkRemainder, ItemBuffer } from '../extract/items.ts';
import { asLines } from '../extract/lines.ts';
import { visitRecords } from '../extract/selection.ts';
import { type TurnBatch, TurnGatherer } from '../extract/turn-batch.ts';
import { TurnCutter } from '../extract/turns.ts';
import { plural } from '../faults.ts';
import { canBeBad, kindOf, shapeOf, widthOf } from '../layout/fields.ts';
import type { Plan } from '../layout/plan.ts';
import { probing, type Rows, rowsAtOnce, visitRows } from '../layout/rows.ts';
import type { Field } from '../layout/types.ts';
import type { RecordReader } from '../record-reader.ts';
import { FORMATS } from '../tables/formats.ts';
import type { Heading, TableWriter } from '../tables/types.ts';
import { BadValues } from './bad-values.ts';
import type { Job } from './job.ts';
import { Extents, padded } from './padding.ts';
import { Spool } from './spool.ts';

const BYTES_IN_BATCH = 1_048_576;

function headingOf(field: Field, { onFault }: Job, isPadded = false): Heading {
  const kind = kindOf(field);
  const canBeBlank = field.digits?.form === 'fortran' && !field.digits.blanksAreZeros;
  const canBeAbsent = field.missing !== undefined || canBeBlank || (onFault !== undefined && canBeBad(field));
  const isNullable = canBeAbsent || (isPadded && (kind === 'real' || kind === 'integer'));
  return { field, kind, shape: shapeOf(field), width: widthOf(field), isNullable };
}

/** Makes the function that decodes a batch and gives its rows to `write`. */
function batchDecoder(
  { syntax }: Plan,
  job: Job,
  bad: BadValues,
  write: (rows: Rows) => void,
): (batch: TurnBatch) => void {
  const { float32 = false } = job.options;
  return (batch): void => {
    const { fit, bytes, count } = batch;
    const decoding = { bytes, float32, tally: job.tally, onBad: bad.add.bind(bad) };
    visitRows({ fit, bit: 0, count }, syntax.rowConditions, decoding, (rows): void => {
      write(rows);
      bad.report(batch);
    });
    bad.report(batch);
  };
}

/** Cuts records into turns of one size, whose values cannot be bad. Returns the number of records. */
function cutPlain(
  { sketch: layout }: Plan,
  job: Job,
  use: (batch: TurnBatch) => void,
  { endRecord }: TableWriter,
): number {
  const { archive, options } = job;
  const items = new ItemBuffer(layout.bits, options);
  const bytesInBatch = Math.min(BYTES_IN_BATCH, (rowsAtOnce(layout.fields) * layout.bits) / layout.rows.count / 8);
  const fit = { layout, parts: [layout], answers: [] };
  const drain = (): void => items.drain((bytes, count) => use({ fit, bytes, count, origins: [] }));
  const records = visitRecords(archive, options, {
    piece(reader: RecordReader, isLast: boolean): void {
      items.add(reader, isLast);
      if (isLast && !options.ignoreRemainder) {
        const whole = Math.floor(items.recordBits / layout.bits);
        checkRemainder(
          reader,
          { bytes: items.recordBytes, items: whole, left: items.recordBits - whole * layout.bits },
          layout.bits,
          options,
        );
      }
      if (isLast) items.endRecord();
      if (items.size >= bytesInBatch || (isLast && endRecord)) drain();
      if (isLast) endRecord?.();
    },
  });
  drain();
  return records;
}

/** Cuts records into turns of any kind. Returns the number of records. */
function cutTurns(plan: Plan, job: Job, use: (batch: TurnBatch) => void, endRecord?: () => void): number {
  const { archive, options, onFault, warn } = job;
  const gatherer = new TurnGatherer(use);
  const cutter = new TurnCutter(plan, gatherer, { ...options, onFault });
  const records = visitRecords(options.lines ? asLines(archive) : archive, options, {
    piece(reader: RecordReader, isLast: boolean): void {
      cutter.piece(reader, isLast);
      if (!isLast || !endRecord) return;
      gatherer.flush();
      endRecord();
    },
    endFile: (): void => cutter.endFile(),
  });
  cutter.endFile();
  gatherer.flush();
  const { dissenters, unreadable } = cutter.fitter;
  const advice = '"records where" tests only the first turn of a record, and "rows where" every turn';
  if (cutter.chosen === 0 && records > 0 && plan.syntax.items.some(({ is }) => is === 'records where'))
    warn(`no record was chosen; ${advice}`);
  if (dissenters > 0)
    warn(`the records chosen include ${plural(dissenters, 'turn')} that would not have been; ${advice}`);
  if (unreadable > 0)
    warn(`passed over ${plural(unreadable, 'record')} in which the field that chooses them is no number`);
  return records;
}

/** Reads all the turns before writing any, so that every row can have the shape of the largest. */
function convertPadded(plan: Plan, job: Job, bad: BadValues): number {
  const spool = new Spool(job.options.scratch?.() ?? new MemoryStorage());
  const extents = new Extents(plan.sketch);
  const measured = new WeakSet<object>();
  const records = cutTurns(plan, job, (batch): void => {
    spool.add(batch);
    if (batch.fit.parts.every((part) => measured.has(part))) return;
    // Rows that are not chosen must not widen the others. Anything bad in them is met again in the replay.
    const decoding = probing(batch.bytes, (): void => {});
    visitRows(
      { fit: batch.fit, bit: 0, count: batch.count },
      plan.syntax.rowConditions,
      decoding,
      (_, layout): void => {
        if (!measured.has(layout)) extents.add(layout);
        measured.add(layout);
      },
    );
  });
  const { fields, isPadded } = extents;
  const writer = job.start({ columns: fields.map((field, i) => headingOf(field, job, isPadded[i])) });
  const most = rowsAtOnce(fields);
  const write = ({ count, columns }: Rows): void => {
    const large = columns.map((column, i) => padded(column, fields[i]));
    for (let row = 0; row < count; row += most) {
      const later = large.map((column) => ({
        ...column,
        read: (first: number, size: number) => column.read(row * column.width + first, size),
      }));
      writer.write({ count: Math.min(most, count - row), columns: later });
    }
  };
  spool.replay(plan, batchDecoder(plan, job, bad, write));
  return records;
}

function convertAsItComes(plan: Plan, job: Job, bad: BadValues): number {
  const { fields } = plan.sketch;
  const writer = job.start({ columns: fields.map((field) => headingOf(field, job)) });
  const decode = batchDecoder(plan, job, bad, (rows) => writer.write(rows));
  const isPlain = !plan.syntax.dependsOnData && !job.options.lines && !fields.some(canBeBad);
  return isPlain ? cutPlain(plan, job, decode, writer) : cutTurns(plan, job, decode, writer.endRecord);
}

/** Starts a job's output and writes the rows that a layout gives. Returns the number of records read. */
export function convertByLayout(plan: Plan, job: Job): number {
  for (const warning of plan.syntax.warnings) job.warn(warning);
  const bad = new BadValues(job.onFault);
  const records = (plan.syntax.isRagged && FORMATS[job.options.to].isRectangular ? convertPadded : convertAsItComes)(
    plan,
    job,
    bad,
  );
  if (bad.unreported) job.warn(bad.unreported);
  return records;
}
