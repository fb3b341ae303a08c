// Foreign records can only be parsed going forward, yet BACKSPACE and SETPOS must go back. So the reader's position is
// kept every so often as a landmark, and going back means resuming at the last landmark before the goal and reading on.
import type { Dataset } from '@coslib/syslib';
import type { TapeLabels } from '../foreign/labels.ts';
import type { ForeignFormat } from '../foreign/options.ts';
import { type Damage, type ForeignPosition, ForeignReader } from '../foreign/reader.ts';

export interface TapeItem {
  readonly kind: 'record' | 'eof' | 'eod';
  readonly bytes: Uint8Array;
  readonly bits: number;
  readonly isBad: boolean;
  /** A fault that lies just before the item. */
  damage: Damage | undefined;
}

/** A place on the tape, with the number of records and ends of file before it. */
export interface Landmark {
  readonly index: number;
  readonly position: ForeignPosition;
}

/** Going back rereads at most this much. */
const LANDMARK_SPACING = { items: 64, bytes: 1 << 18 };

/** A foreign dataset's records and marks, by number, with a look ahead and a way back. */
export class TapeInput {
  /** The place before the next item. */
  here: Landmark;
  private readonly dataset: Dataset;
  private readonly reader: ForeignReader;
  private readonly landmarks: Landmark[];
  private ahead: TapeItem | undefined;
  private damage: Damage | undefined;

  /** `start` is where to begin, if another format has been read up to there. */
  constructor(dataset: Dataset, format: ForeignFormat, start?: Landmark) {
    this.dataset = dataset;
    const onDamage = (damage: Damage): void => {
      this.damage = damage;
    };
    this.reader = new ForeignReader(dataset.contents(), { ...format, onDamage });
    if (start !== undefined) this.reader.seek(start.position);
    this.here = start ?? { index: 0, position: this.reader.position };
    this.landmarks = [this.here];
  }

  get labels(): TapeLabels | undefined {
    this.peek();
    return this.reader.labels;
  }

  /** The next item. Its bytes are good until the one after it is looked at. */
  peek(): TapeItem {
    if (this.ahead !== undefined) return this.ahead;
    this.damage = undefined;
    const item = this.reader.read();
    const record = item.kind === 'record' ? item : { bytes: new Uint8Array(), bits: 0, badData: false };
    this.ahead = {
      kind: item.kind,
      bytes: record.bytes,
      bits: record.bits,
      isBad: record.badData,
      damage: this.damage,
    };
    return this.ahead;
  }

  /** Passes the next item, unless it is the end of the data. */
  pass(): void {
    if (this.peek().kind === 'eod') return;
    this.ahead = undefined;
    this.here = { index: this.here.index + 1, position: this.reader.position };
    const { index, position } = this.here;
    const last = this.landmarks.at(-1) as Landmark;
    const isFar =
      index - last.index >= LANDMARK_SPACING.items || position.offset - last.position.offset >= LANDMARK_SPACING.bytes;
    if (isFar) this.landmarks.push(this.here);
  }

  /** Goes to the first place of which `isReached` is true, as it must be of all later ones, or to the end. */
  find(isReached: (place: Landmark) => boolean): void {
    const { landmarks } = this;
    let low = 0;
    for (let high = landmarks.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (isReached(landmarks[middle])) high = middle;
      else low = middle;
    }
    if (isReached(this.here) || this.here.index < landmarks[low].index) {
      this.here = landmarks[low];
      this.ahead = undefined;
      this.reader.seek(this.here.position);
    }
    while (!isReached(this.here) && this.peek().kind !== 'eod') this.pass();
  }

  goTo(index: number): void {
    if (index < this.landmarks[0].index)
      throw this.dataset.error('IO058', 'cannot go back to where the format was another; rewind');
    if (index !== this.here.index) this.find((place) => place.index >= index);
  }
}
