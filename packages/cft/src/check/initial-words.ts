// The words of one storage that DATA has set. They are kept in pages, since a large common is mostly left alone.
import type { InitialRun } from './unit.ts';

const PAGE_WORDS = 256;

interface Page {
  readonly words: BigUint64Array;
  readonly isSet: Uint8Array;
}

export class InitialWords {
  readonly #pages = new Map<number, Page>();

  setWord(offset: number, word: bigint): void {
    this.#pageFor(offset).words[offset % PAGE_WORDS] = word;
  }

  /** `offset` counts characters. */
  setText(offset: number, text: string): void {
    for (let i = 0; i < text.length; i++) {
      const word = Math.floor((offset + i) / 8);
      const { words } = this.#pageFor(word);
      const shift = BigInt(56 - 8 * ((offset + i) % 8));
      words[word % PAGE_WORDS] = (words[word % PAGE_WORDS] & ~(255n << shift)) | (BigInt(text.charCodeAt(i)) << shift);
    }
  }

  runs(): InitialRun[] {
    return [...this.#pages]
      .sort(([a], [b]) => a - b)
      .flatMap(([number, { words, isSet }]) => {
        const runs: InitialRun[] = [];
        for (let start = isSet.indexOf(1); start >= 0; ) {
          const gap = isSet.indexOf(0, start);
          const end = gap < 0 ? PAGE_WORDS : gap;
          runs.push({ offset: number * PAGE_WORDS + start, words: words.subarray(start, end) });
          start = isSet.indexOf(1, end);
        }
        return runs;
      });
  }

  #pageFor(offset: number): Page {
    const number = Math.floor(offset / PAGE_WORDS);
    let page = this.#pages.get(number);
    if (page === undefined) {
      page = { words: new BigUint64Array(PAGE_WORDS), isSet: new Uint8Array(PAGE_WORDS) };
      this.#pages.set(number, page);
    }
    page.isSet[offset % PAGE_WORDS] = 1;
    return page;
  }
}
