// A tape's files: its blocks with the labels and closing marks taken out, or put in.
import { CosError } from '@coslib/word';
import { type Block, type BlockReader, type BlockWriter, dataFault, type EndMark } from './blocks.ts';
import {
  columns,
  encodeFileLabels,
  encodeVolumeLabel,
  labelText,
  type TapeLabels,
  volumeLabel,
  withHeaderLabel,
} from './labels.ts';

export interface VolumeState {
  readonly phase: 'start' | 'between' | 'header' | 'data' | 'marked' | 'trailer' | 'end';
  readonly labels?: TapeLabels;
}

export class VolumeReader implements BlockReader {
  state: VolumeState = { phase: 'start' };

  readonly #tape: BlockReader;
  readonly #pastDoubleMark: boolean;

  constructor(tape: BlockReader, pastDoubleMark: boolean) {
    this.#tape = tape;
    this.#pastDoubleMark = pastDoubleMark;
  }

  get offset(): number {
    return this.#tape.offset;
  }

  seek(offset: number): void {
    this.#tape.seek?.(offset);
  }

  read(): Block | EndMark {
    while (this.state.phase !== 'end') {
      const item = this.#tape.read();
      const labels = this.state.phase === 'start' && item.kind === 'block' ? volumeLabel(item.bytes) : undefined;
      if (labels) this.state = { phase: 'between', labels };
      else if (this.state.labels ? this.#isLabelledData(item, this.state.labels) : this.#isData(item)) return item;
    }
    return { kind: 'eod', offset: this.offset };
  }

  #enter(phase: VolumeState['phase']): void {
    if (phase !== this.state.phase) this.state = { phase, labels: this.state.labels };
  }

  #isData({ kind }: Block | EndMark): boolean {
    const ends = kind === 'eod' || (kind === 'eof' && this.state.phase === 'marked' && !this.#pastDoubleMark);
    this.#enter(ends ? 'end' : kind === 'eof' ? 'marked' : 'data');
    return !ends;
  }

  #isLabelledData(item: Block | EndMark, labels: TapeLabels): boolean {
    const { phase } = this.state;
    if (item.kind === 'eod') {
      this.#enter('end');
      if (phase === 'data')
        throw dataFault('SL006', 'the tape is truncated: it stops before its trailer labels', item.offset);
      return false;
    }
    if (item.kind !== 'block') {
      this.#enter(phase === 'data' ? 'trailer' : phase === 'header' ? 'data' : phase === 'trailer' ? 'between' : 'end');
      if (phase === 'between' && this.#pastDoubleMark) this.#enter('between');
      return phase === 'data';
    }
    const text = phase === 'data' ? undefined : labelText(item.bytes, labels.standard);
    if (text === undefined) {
      // Data where labels belong is still data.
      this.#enter('data');
      return true;
    }
    // A tape that was initialised and never written has a header label of zeros.
    if (text.startsWith('HDR') && !/^0+$/.test(columns(text, 5, 80))) {
      this.state = { phase: 'header', labels: withHeaderLabel(labels, text) };
    }
    return false;
  }
}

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
