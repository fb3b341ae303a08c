// Puts the labels and closing marks around a tape's files.
import { CosError } from '@coslib/word';
import type { BlockWriter } from './blocks.ts';
import { encodeFileLabels, encodeVolumeLabel, type TapeLabels } from './labels.ts';

export class VolumeWriter implements BlockWriter {
  readonly #tape: BlockWriter;
  readonly #labels: TapeLabels | undefined;
  #files = 0;
  #blocks = 0;
  #inFile = false;
  #doubleMarked = false;

  constructor(tape: BlockWriter, labels: TapeLabels | undefined) {
    this.#tape = tape;
    this.#labels = labels;
    if (labels) tape.writeBlock(encodeVolumeLabel(labels));
  }

  writeBlock(bytes: Uint8Array, badData?: boolean): void {
    if (this.#doubleMarked) {
      throw new CosError('SL016', 'ForeignWriter: an empty file ends an unlabelled tape; give it labels to write more');
    }
    this.#openFile();
    this.#tape.writeBlock(bytes, badData);
    this.#blocks++;
  }

  writeMark(): void {
    this.#openFile();
    this.#tape.writeMark();
    this.#doubleMarked ||= !this.#labels && this.#blocks === 0 && this.#files > 1;
    this.#writeLabels('EOF');
    this.#inFile = false;
  }

  /** Ends the volume. */
  flush(): void {
    if (this.#files > 0 || this.#labels) this.#tape.writeMark();
    this.#tape.flush();
  }

  #openFile(): void {
    if (this.#inFile) return;
    this.#inFile = true;
    this.#files++;
    this.#blocks = 0;
    this.#writeLabels('HDR');
  }

  #writeLabels(kind: 'HDR' | 'EOF'): void {
    if (!this.#labels) return;
    for (const label of encodeFileLabels(this.#labels, kind, this.#files, this.#blocks)) this.#tape.writeBlock(label);
    this.#tape.writeMark();
  }
}
