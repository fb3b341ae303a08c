// Output that is printed a line at a time, as each record ends.
import { bytesToText, decodeStoredText } from '@coslib/word/library';
import { BlankExpander } from '../blocked/blanks.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { Records } from '../datasets/records.ts';
import { textOf } from './formats.ts';

/** Up to this size the lines are stored as well, for a program that reads or disposes its own output. */
const MOST_KEPT_BYTES: number = 2 ** 24;

const asText = (text: string | Uint8Array): string => (typeof text === 'string' ? text : bytesToText(text));

/** `isPrompt`: on a terminal, the line is to be left open for an answer. */
type Print = (line: string, isPrompt: boolean) => void;

class PrintedRecords extends Records {
  readonly #dataset: Dataset;
  readonly #print: Print;
  readonly #expander: BlankExpander;
  #line = '';

  constructor(dataset: Dataset, print: Print) {
    super(dataset);
    this.#dataset = dataset;
    this.#print = print;
    this.#expander = new BlankExpander(dataset.attributes);
  }

  override write(bytes: Uint8Array): void {
    super.write(bytes);
    this.#line += bytesToText(this.#expander.expand(bytes));
  }

  override writeText(text: string | Uint8Array): void {
    super.writeText(text);
    this.#line += asText(text);
  }

  override endRecord(unusedBits?: number): void {
    super.endRecord(unusedBits);
    this.#endLine();
  }

  override writeRecord(bytes: Uint8Array): void {
    this.write(bytes);
    this.endRecord();
  }

  override writeLine(text: string | Uint8Array, isPrompt = false): void {
    super.writeLine(text);
    this.#line += asText(text);
    this.#endLine(isPrompt);
  }

  override endFile(): void {
    if (this.wrote && this.inRecord) this.endRecord();
    super.endFile();
  }

  override flush(): void {
    if (this.wrote && this.inRecord) this.endRecord();
    super.flush();
  }

  #endLine(isPrompt = false): void {
    const [dataset, line] = [this.#dataset, this.#line];
    this.#line = '';
    this.#expander.endRecord();
    this.#print(decodeStoredText(line), isPrompt);
    if (dataset.size <= MOST_KEPT_BYTES) return;
    dataset.truncate(0);
    dataset.guard = (action): void => {
      if (action === 'read') throw dataset.error('SL005', 'it has been printed, and at over 16 MiB was not kept');
    };
  }
}

/**
 * Has a dataset's lines printed as they are written, instead of on its release. Those that it has already are printed
 * at once. Beyond 16 MiB the lines are no longer stored too, and a read throws `SL005`.
 *
 * @param dataset A blocked dataset, usually `$OUT`.
 * @param print Takes each line, and whether it is a prompt, after which a terminal is to stay on the line.
 * @throws `SL022` if the dataset is unblocked, or `SL050` if a record is not text.
 */
export function printAsWritten(dataset: Dataset, print: Print): void {
  for (const line of textOf(dataset, false)) print(line, false);
  const { position } = dataset.records;
  dataset.useRecords(new PrintedRecords(dataset, print));
  dataset.records.setPosition(position);
  dataset.isPrinted = true;
}
