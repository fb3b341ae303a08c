// Converts a CCM history tape, which describes itself. Each time sample is a row.
import { gridColumns, timeColumns } from '../ccm/coordinates.ts';
import { fieldsOf, haveSameFields, sampleColumn } from '../ccm/fields.ts';
import type { HistoryHeader, Sample } from '../ccm/header.ts';
import { visitSamples } from '../extract/history-samples.ts';
import { errorFrom, faultAt } from '../faults.ts';
import type { ColumnSource } from '../layout/rows.ts';
import type { BadValue } from '../layout/runs.ts';
import type { TableWriter } from '../tables/types.ts';
import type { Job } from './job.ts';

/** Starts a job's output and writes a history tape's samples. Returns the number of records read. */
export function convertHistory(job: Job): number {
  const { archive, options, onFault, tally } = job;
  const { float32 = false, rowDimension = 'time' } = options;
  let started: { header: HistoryHeader; writer: TableWriter } | undefined;

  function complain(problem: string, { offset }: Sample): void {
    const fault = faultAt('BAD_HISTORY', `${problem}, in the time sample that starts`, offset);
    if (!onFault) throw errorFrom(fault);
    onFault(fault);
  }

  function start(header: HistoryHeader, columns: ColumnSource[]): TableWriter {
    return job.start({
      columns: columns.map(({ read, ...column }) => ({ ...column, isNullable: column.field.missing !== undefined })),
      constants: gridColumns(header),
      attributes: { source: 'CCM history tape', case: header.caseName, title: header.title },
      rowDimension,
    });
  }

  return visitSamples(archive, options, onFault, (sample): void => {
    const { header } = sample;
    if (started && !haveSameFields(started.header, header)) {
      complain('the fields or the grid change, so choose a part of the tape with a file or records', sample);
      return;
    }
    const onBad = ({ field, problem, contents }: BadValue, latitude: number): void =>
      complain(`field ${field.name} ${problem} (${contents}) at latitude ${latitude + 1}`, sample);
    // Tapes that were joined may come from runs with other base dates; all times count from the first one's.
    const columns = [
      ...timeColumns(header, started?.header ?? header),
      ...fieldsOf(sample).map((field) => sampleColumn(field, sample, { float32, tally, onBad })),
    ];
    started ??= { header, writer: start(header, columns) };
    started.writer.write({ count: 1, columns });
  });
}
