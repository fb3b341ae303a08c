// A tape's files: its blocks with the labels and closing marks taken out.
//
// On a labelled tape each file is three groups of blocks, each closed by a mark: header labels, data, trailer labels.
// The trailer is evidence about the data: it counts the blocks, and says whether the file ends here (EOF) or goes on in
// the next volume (EOV). So the end of a file is announced only after its trailer has been read.
import type { ErrorCode } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { type Block, type BlockReader, dataFault, type EndMark, isDataFault, type TapeWarning } from './blocks.ts';
import {
  columns,
  differingBlockCount,
  labelText,
  ofVolume,
  type TapeLabels,
  volumeLabel,
  withFileLabel,
  withFormatLabel,
} from './labels.ts';

/** Where a reader is among the labels, as plain data. */
export interface VolumeState {
  /** `switch` lies between two sections of a file; in `closing`, the end of a file is still to be announced. */
  readonly phase: 'start' | 'between' | 'header' | 'data' | 'marked' | 'trailer' | 'switch' | 'closing' | 'end';
  readonly labels?: TapeLabels;
  /** Which of the images is being read, from 0. */
  readonly image?: number;
  /** The data blocks so far in this section of the file. */
  readonly blocks?: number;
  /** Where the file's data ended, and what its trailer has said. */
  readonly dataEnd?: number;
  readonly trailer?: 'EOF' | 'EOV';
  /** Something was lost just before this place, perhaps a mark. */
  readonly afterDamage?: boolean;
}

export interface VolumeOptions {
  readonly pastDoubleMark: boolean;
  readonly onWarning: ((warning: TapeWarning) => void) | undefined;
  /** Records will be cut from the blocks as the labels say. */
  readonly usesFormat: boolean;
  fits(block: Uint8Array, labels: TapeLabels): boolean;
}

type Item = Block | EndMark;

function nameOf({ dataset }: TapeLabels): string {
  return dataset ? `the file ${dataset}` : 'the file';
}

export class VolumeReader implements BlockReader {
  #state: VolumeState = { phase: 'start' };
  /** Kept apart from the rest of the state, since it changes with every block. */
  #blocks: number | undefined;

  readonly #images: readonly BlockReader[];
  readonly #options: VolumeOptions;
  /** An item that was read too soon, with the offset from which it can be read again. */
  #held: { readonly item: Item; readonly offset: number } | undefined;
  #offsetBeforeItem = 0;

  constructor(images: readonly BlockReader[], options: VolumeOptions) {
    this.#images = images;
    this.#options = options;
  }

  get state(): VolumeState {
    const { phase, labels, image, dataEnd, trailer, afterDamage } = this.#state;
    return { phase, labels, image, blocks: this.#blocks, dataEnd, trailer, afterDamage };
  }

  set state(state: VolumeState) {
    this.#state = state;
    this.#blocks = state.blocks;
  }

  get labels(): TapeLabels | undefined {
    return this.#state.labels;
  }

  get offset(): number {
    return this.#held?.offset ?? this.#tape.offset;
  }

  /** What to add to "at byte N" to say which image is meant. */
  get place(): string {
    return this.#images.length > 1 ? ` of volume ${(this.#state.image ?? 0) + 1}` : '';
  }

  get #tape(): BlockReader {
    return this.#images[this.#state.image ?? 0];
  }

  /** Goes to an offset seen earlier. The caller must first set `state` to what it was there. */
  seek(offset: number): void {
    this.#held = undefined;
    this.#tape.seek?.(offset);
  }

  read(): Item {
    while (this.#state.phase !== 'end') {
      const found = this.#state.phase === 'closing' ? this.#closeFile() : this.#follow(this.#take());
      if (found) return found;
    }
    return { kind: 'eod', offset: this.offset };
  }

  #update(change: Partial<VolumeState>): undefined {
    this.state = { ...this.state, ...change };
  }

  #take(): Item {
    const held = this.#held;
    this.#offsetBeforeItem = this.offset;
    this.#held = undefined;
    try {
      return held?.item ?? this.#tape.read();
    } catch (error) {
      if (isDataFault(error)) this.#update({ afterDamage: true });
      throw error;
    }
  }

  #putBack(item: Item): void {
    this.#held = { item, offset: this.#offsetBeforeItem };
  }

  #warn(code: ErrorCode, cause: string, offset: number): void {
    this.#options.onWarning?.({ code, message: `${cause} at byte ${offset}${this.place}`, offset });
  }

  /** Takes in an item, and gives what the caller should see of it. */
  #follow(item: Item): Item | undefined {
    const { phase, labels, afterDamage } = this.#state;
    if (afterDamage) this.#update({ afterDamage: false });
    const volume = item.kind === 'block' && (labels ? phase !== 'data' && phase !== 'trailer' : phase === 'start');
    const label = volume ? volumeLabel(item.bytes) : undefined;
    if (label) return this.#beginVolume(label);
    if (!labels) return this.#unlabelled(item, phase === 'start' && afterDamage === true);
    if (phase === 'data') return this.#inData(item, labels, afterDamage === true);
    const text = item.kind === 'block' ? labelText(item.bytes, labels.standard) : undefined;
    if (phase === 'trailer') return this.#inTrailer(item, text, labels);
    if (phase === 'switch') return this.#betweenSections(item, text, labels);
    return this.#beforeData(item, text, labels);
  }

  #beginVolume(label: TapeLabels): undefined {
    const { phase, labels } = this.#state;
    if (phase !== 'switch' || !labels) return this.#update({ phase: 'between', labels: label, dataEnd: undefined });
    const earlierVolumes = [...(labels.earlierVolumes ?? []), labels.volume];
    return this.#update({ labels: { ...labels, ...label, earlierVolumes } });
  }

  /** Goes on to the next image, if there is one. */
  #nextImage(): boolean {
    const image = (this.#state.image ?? 0) + 1;
    if (image === this.#images.length) return false;
    this.#update({ image });
    this.seek(0);
    return true;
  }

  #unlabelled(item: Item, hasLostStart: boolean): Item | undefined {
    for (const standard of hasLostStart && item.kind === 'block' ? (['ibm', 'ansi'] as const) : []) {
      const text = labelText((item as Block).bytes, standard);
      if (!text || !/^HDR[12]/.test(text)) continue;
      this.#putBack(item);
      return this.#beginVolume({ standard, volume: text[3] === '1' ? columns(text, 22, 27) : '' });
    }
    if (this.#images.length > 1) throw badArgument('ForeignReader', 'only a labelled tape can have further volumes');
    const { phase } = this.#state;
    const ends = item.kind === 'eod' || (item.kind === 'eof' && phase === 'marked' && !this.#options.pastDoubleMark);
    const next = ends ? 'end' : item.kind === 'eof' ? 'marked' : 'data';
    if (next !== phase) this.#update({ phase: next });
    return ends ? undefined : item;
  }

  #beforeData(item: Item, text: string | undefined, labels: TapeLabels): Item | undefined {
    const { phase, trailer, dataEnd } = this.#state;
    if (item.kind !== 'block') {
      if (phase === 'header' && item.kind === 'eof') return this.#update({ phase: 'data' });
      if (phase === 'header') {
        this.#update({ phase: 'between' });
        throw dataFault('SL006', `the tape is truncated: it stops in the labels of ${nameOf(labels)}`, item.offset);
      }
      if (item.kind === 'eof' && this.#options.pastDoubleMark) return undefined;
      return this.#nextImage() ? undefined : this.#update({ phase: 'end' });
    }
    // The labels of a file that was properly closed say nothing of the next.
    const current = phase === 'between' && trailer ? ofVolume(labels) : labels;
    const fresh = { blocks: 0, trailer: undefined };
    if (text === undefined) {
      // Data where labels belong is still data.
      this.#putBack(item);
      return this.#update({ phase: 'data', labels: current, ...fresh });
    }
    // A tape that was initialised and never written has a header label of zeros.
    if (!text.startsWith('HDR') || /^0+$/.test(columns(text, 5, 80))) return undefined;
    const next =
      text[3] === '1' ? withFileLabel(labels, text) : text[3] === '2' ? this.#withFormat(current, text, item) : current;
    if (text[3] === '1' && next.section && dataEnd === undefined) {
      const cause = `${nameOf(next)} begins on an earlier volume, and this is its section ${next.section}; its label is`;
      this.#warn('MISSING_VOLUME', cause, item.offset);
    }
    return this.#update({ phase: 'header', labels: next, ...fresh });
  }

  #withFormat(labels: TapeLabels, text: string, { offset }: Item): TapeLabels {
    const next = withFormatLabel(labels, text);
    if (next.recordFormat) return next;
    return this.#asRawBlocks(next, `HDR2 gives the impossible format "${text.slice(4, 15)}"`, offset);
  }

  #asRawBlocks({ bufferOffset: _, ...labels }: TapeLabels, cause: string, offset: number): TapeLabels {
    if (this.#options.usesFormat) this.#warn('BAD_LABEL', `${nameOf(labels)} is read as raw blocks: ${cause}`, offset);
    return { ...labels, recordFormat: 'U' };
  }

  #inData(item: Item, labels: TapeLabels, afterDamage: boolean): Item | undefined {
    const blocks = this.#blocks ?? 0;
    if (item.kind !== 'block') {
      this.#update({ phase: item.kind === 'eof' ? 'trailer' : 'closing', dataEnd: item.offset });
      if (item.kind === 'eof') return undefined;
      throw dataFault('SL006', 'the tape is truncated: it stops before its trailer labels', item.offset);
    }
    if (afterDamage && /^(HDR|EO[FV])[12]/.test(labelText(item.bytes, labels.standard) ?? '')) {
      this.#putBack(item);
      return this.#update({ phase: 'trailer', dataEnd: item.offset });
    }
    this.#blocks = blocks + 1;
    const { usesFormat, onWarning, fits } = this.#options;
    const isOnTrial = blocks === 0 && usesFormat && onWarning && !labels.earlierVolumes && !item.badData;
    return isOnTrial && !fits(item.bytes, labels) ? this.#judgeLabels(item, labels) : item;
  }

  /** A first block that contradicts the labels is damaged if the second agrees with them. Otherwise they are wrong. */
  #judgeLabels(first: Block, labels: TapeLabels): Block {
    const kept = { ...first, bytes: first.bytes.slice() };
    const second = this.#take();
    this.#putBack(second);
    if (second.kind === 'block' && this.#options.fits(second.bytes, labels)) return kept;
    const cause = `HDR2 gives format ${labels.recordFormat}, which does not fit the block of ${kept.bytes.length} bytes`;
    this.#update({ labels: this.#asRawBlocks(labels, cause, first.offset) });
    return kept;
  }

  #inTrailer(item: Item, text: string | undefined, labels: TapeLabels): undefined {
    const { trailer, blocks, dataEnd = item.offset } = this.state;
    if (text === undefined || /^(VOL|HDR)/.test(text)) {
      if (item.kind !== 'eof') this.#putBack(item);
      if (!trailer)
        this.#warn('NO_TRAILER', `${nameOf(labels)} may be incomplete: no trailer label follows its end`, dataEnd);
      return this.#update({ phase: trailer === 'EOV' ? 'switch' : 'closing' });
    }
    if (!text.startsWith('EO')) return undefined;
    this.#update({ trailer: text.startsWith('EOV') ? 'EOV' : 'EOF' });
    const counted = text[3] === '1' && blocks !== undefined ? differingBlockCount(labels, text, blocks) : undefined;
    if (counted === undefined) return undefined;
    const cause = `${nameOf(labels)} has ${blocks} block${blocks === 1 ? '' : 's'}, but ${counted} are counted by its ${text.slice(0, 4)} label`;
    throw dataFault('BLOCK_COUNT', cause, item.offset);
  }

  #betweenSections(item: Item, text: string | undefined, labels: TapeLabels): undefined {
    if (item.kind === 'eof' || text?.startsWith('UVL') || (item.kind === 'eod' && this.#nextImage())) return undefined;
    const next = text?.startsWith('HDR1') ? withFileLabel(labels, text) : undefined;
    const { section = 1, earlierVolumes } = labels;
    // Some systems number every section 1.
    const isUnnumbered = section === 1 && !next?.section && earlierVolumes?.includes(labels.volume) === false;
    if (next && next.dataset === labels.dataset && (next.section === section + 1 || isUnnumbered))
      return this.#update({ phase: 'header', labels: { ...labels, ...next }, blocks: 0, trailer: undefined });

    this.#putBack(item);
    this.#update({ phase: 'closing', labels: { ...labels, continues: true } });
    if (item.kind === 'eod') {
      const cause = `${nameOf(labels)} continues on another volume, says the EOV label after its end`;
      this.#warn('MISSING_VOLUME', cause, this.#state.dataEnd ?? item.offset);
      return undefined;
    }
    const found = next ? `section ${next.section ?? 1} of ${nameOf(next)}` : 'no header label';
    throw dataFault(
      'WRONG_VOLUME',
      `section ${section + 1} of ${nameOf(labels)} should follow, but found ${found}`,
      item.offset,
    );
  }

  #closeFile(): EndMark {
    this.#update({ phase: 'between' });
    return { kind: 'eof', offset: this.#state.dataEnd ?? this.offset };
  }
}
