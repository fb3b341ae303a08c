// Where every record's bytes lie, so that any byte of any record is read without reading what comes before it.
import { type Step, StepReader, StepWriter } from './steps.ts';

const STEPS_IN_PAGE = 1024;

/** Consecutive bytes of one entry. */
export interface Stretch {
  kind: Step['kind'];
  at: number;
  length: number;
  unusedBits: number;
  badData: boolean;
  entry: number;
  file: number;
  record: number;
  /** Where the entry starts in the input, and its bytes before this stretch. */
  offset: number;
  within: number;
}

export interface Cursor {
  readonly stretch: Readonly<Stretch>;
  /** Moves `stretch` on, unless it is the last. */
  next(): boolean;
}

interface Page {
  readonly before: Readonly<Stretch>;
  /** Absent from the last page until it is read. */
  code?: Uint8Array;
}

function takeStep(stretch: Stretch, { kind, gap, length, lead, unusedBits, badData }: Step): void {
  stretch.at += stretch.length + gap;
  if (stretch.kind === 'end') {
    stretch.file++;
    stretch.record = 0;
  }
  if (stretch.kind === 'more') stretch.within += stretch.length;
  else {
    stretch.entry++;
    stretch.within = 0;
    stretch.offset = stretch.at - lead;
    if (kind === 'more' || kind === 'record') stretch.record++;
  }
  stretch.kind = kind;
  stretch.length = length;
  stretch.unusedBits = unusedBits;
  stretch.badData = badData;
}

export class StretchIndex {
  readonly #last: Stretch = {
    kind: 'end',
    at: 0,
    length: 0,
    unusedBits: 0,
    badData: false,
    entry: -1,
    file: 0,
    record: 0,
    offset: 0,
    within: 0,
  };
  readonly #pages: Page[] = [{ before: { ...this.#last } }];
  #writer = new StepWriter();
  #steps = 0;

  get last(): Readonly<Stretch> {
    return this.#last;
  }

  /** The number of whole entries. */
  get entries(): number {
    return this.#last.entry + (this.#last.kind === 'more' ? 0 : 1);
  }

  add(kind: Step['kind'], at: number, length: number, lead = 0, unusedBits = 0, badData = false): void {
    const last = this.#last;
    const page = this.#pages[this.#pages.length - 1];
    const step = { kind, gap: at - last.at - last.length, length, lead, unusedBits, badData };
    this.#writer.add(step);
    takeStep(last, step);
    page.code = undefined;
    if (++this.#steps % STEPS_IN_PAGE > 0) return;
    page.code = this.#writer.bytes();
    this.#writer = new StepWriter();
    this.#pages.push({ before: { ...last } });
  }

  /** The first stretch that passes a test, which every later stretch must pass too. */
  find(passes: (stretch: Readonly<Stretch>) => boolean): Cursor | undefined {
    let [low, high] = [0, this.#pages.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (passes(this.#pages[middle].before)) high = middle - 1;
      else low = middle;
    }
    const cursor = this.#cursorBefore(low);
    while (cursor.next()) if (passes(cursor.stretch)) return cursor;
    return undefined;
  }

  #cursorBefore(firstPage: number): Cursor {
    const stretch = { ...this.#pages[firstPage].before };
    let page = firstPage;
    let steps = this.#stepsOf(page);
    const next = (): boolean => {
      const step = steps.next();
      if (step) takeStep(stretch, step);
      if (step || page + 1 === this.#pages.length) return step !== undefined;
      steps = this.#stepsOf(++page);
      return next();
    };
    return { stretch, next };
  }

  #stepsOf(number: number): StepReader {
    const page = this.#pages[number];
    page.code ??= this.#writer.bytes();
    return new StepReader(page.code);
  }
}
