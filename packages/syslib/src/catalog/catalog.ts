// Each change to the catalog is built under a temporary name and then published by one rename, so a reader sees the old
// state or the new, and a crash leaves nothing half made. Adding an edition needs no lock: if two jobs want the same
// number, the rename fails for the second, which tries the next.
import { bytesToText, textToBytes } from '@coslib/word/library';
import { copyBytes, readFully } from '../storage/transfer.ts';
import type { ByteSource, Storage } from '../storage/types.ts';
import { type AccessMode, DATA_FILE, type EditionRecord, isEditionRecord, isModeList } from './edition.ts';
import { catalogError, PD } from './errors.ts';
import { CatalogFiles } from './files.ts';
import { checkHold, type Hold, watchHold } from './holds.ts';
import {
  ACCESSES_FILE,
  arrivalFile,
  DATASETS,
  describeName,
  EDITION_FILE,
  type EditionKey,
  editionFolder,
  LAST_EDITION,
  nameFolder,
  nameOfFolder,
  type PermanentName,
  permitFile,
  permitOfFile,
  randomToken,
  systemFile,
} from './layout.ts';

export interface Permit {
  readonly user: string;
  /** 0 for every edition. */
  readonly edition: number;
  readonly modes: readonly AccessMode[];
}

/** An edition, and the unique hold under which it is changed. */
interface Held {
  readonly key: EditionKey;
  readonly hold: Hold | undefined;
}

type Description = Omit<EditionRecord, 'data' | 'bytes'>;

/** An ISO time and a newline. */
const ACCESS_LINE_BYTES = 25;

/** The editions, permits and system directory in a store. Callers check permissions and take holds. */
export class Catalog extends CatalogFiles {
  /** Every name, in no order. Nothing else looks at more than one name's folder. */
  names(): PermanentName[] {
    return this.store.list(DATASETS).flatMap((folder) => nameOfFolder(folder) ?? []);
  }

  /** In rising order. */
  editions(name: PermanentName): number[] {
    const folders = this.store.list(nameFolder(name)).filter((entry) => /^\d{4}$/.test(entry));
    return folders.map(Number).sort((a, b) => a - b);
  }

  record(key: EditionKey): EditionRecord | undefined {
    const read = (file: string): EditionRecord | undefined =>
      this.readJson(`${editionFolder(key)}/${file}`, isEditionRecord);
    return read(arrivalFile(key)) ?? read(EDITION_FILE);
  }

  openData(key: EditionKey, record: EditionRecord): Storage {
    const path = `${editionFolder(key)}/${record.data}`;
    const data = this.store.open(path);
    if (data?.size === record.bytes) return data;
    data?.close();
    throw this.damaged(path, data ? `has ${data.size} bytes instead of ${record.bytes}` : 'is missing');
  }

  /** Publishes an edition: the one named, or the next. */
  save(
    name: PermanentName,
    edition: number | undefined,
    description: Description,
    contents: ByteSource,
  ): { key: EditionKey; record: EditionRecord } {
    this.prepare();
    return this.withUnfinished((folder) => {
      const record = this.#build(folder, description, contents);
      // The rename fails if another process has taken the number, and then there is a higher one to try.
      for (let tried = 0; ; ) {
        tried = edition ?? Math.max(tried, ...this.editions(name)) + 1;
        const key = { ...name, edition: tried };
        if (tried > LAST_EDITION) {
          throw catalogError(PD.tooManyEditions, `${describeName(name)} has reached edition ${LAST_EDITION}; give ED`);
        }
        if (this.store.rename(folder, editionFolder(key))) return { key, record };
        if (edition !== undefined) throw editionExists(key);
      }
    });
  }

  /** Gives an edition new data. The old stays in force until the new record names its successor. */
  replaceData({ key, hold }: Held, description: Description, contents: ByteSource): EditionRecord {
    checkHold(this, key, hold);
    this.prepare();
    this.#settleArrival(key);
    const target = editionFolder(key);
    return this.withUnfinished((folder) => {
      const record = this.#build(folder, description, contents);
      checkHold(this, key, hold);
      this.store.rename(`${folder}/${record.data}`, `${target}/${record.data}`);
      // That rename waited for the disk.
      checkHold(this, key, hold);
      this.store.rename(`${folder}/${EDITION_FILE}`, `${target}/${EDITION_FILE}`);
      this.tidy(() => {
        const stale = this.store.list(target).filter((file) => DATA_FILE.test(file) && file !== record.data);
        for (const file of stale) this.store.remove(`${target}/${file}`);
      });
      return record;
    });
  }

  /** Gives an edition a new record and perhaps a new key, both in one step. */
  modify({ key, hold }: Held, newKey: EditionKey, record: EditionRecord): void {
    const [from, to] = [key, newKey].map(editionFolder);
    const check = (): void => checkHold(this, key, hold);
    check();
    this.#settleArrival(key);
    this.replaceJson(`${from}/${from === to ? EDITION_FILE : arrivalFile(newKey)}`, record, check);
    if (from === to) return;
    check();
    if (!this.store.rename(from, to)) {
      this.tidy(() => this.store.remove(`${from}/${arrivalFile(newKey)}`));
      throw editionExists(newKey);
    }
    if (hold) watchHold(this, newKey, hold);
    this.tidy(() => this.#settleArrival(newKey));
  }

  /** Needs no free space, so that a full disk can be mended. */
  delete({ key, hold }: Held): void {
    checkHold(this, key, hold);
    this.withUnfinished((folder) => this.store.rename(editionFolder(key), folder));
  }

  noteAccess(key: EditionKey, time: string): void {
    this.tidy(() => this.store.append(`${editionFolder(key)}/${ACCESSES_FILE}`, textToBytes(`${time}\n`)));
  }

  accesses(key: EditionKey): { count: number; last: string | undefined } {
    const file = this.store.open(`${editionFolder(key)}/${ACCESSES_FILE}`);
    const size = file?.size ?? 0;
    const line = new Uint8Array(ACCESS_LINE_BYTES - 1);
    if (file && size >= ACCESS_LINE_BYTES) readFully(file, line, size - ACCESS_LINE_BYTES);
    file?.close();
    const last = bytesToText(line);
    return { count: Math.floor(size / ACCESS_LINE_BYTES), last: Number.isNaN(Date.parse(last)) ? undefined : last };
  }

  /** The modes of one permit; its edition is 0 if it covers them all. */
  permit(key: EditionKey, user: string): readonly AccessMode[] | undefined {
    const isPermit = (value: unknown): value is Pick<Permit, 'modes'> => isModeList((value as Permit | null)?.modes);
    return this.readJson(permitFile(key, user), isPermit)?.modes;
  }

  permits(name: PermanentName): Permit[] {
    const found = this.store.list(nameFolder(name)).flatMap((file) => permitOfFile(file) ?? []);
    return found.map(({ user, edition }) => ({ user, edition, modes: this.permit({ ...name, edition }, user) ?? [] }));
  }

  setPermit(name: PermanentName, { user, edition, modes }: Permit): void {
    this.prepare();
    this.replaceJson(permitFile({ ...name, edition }, user), { modes });
  }

  removePermit(key: EditionKey, user: string): void {
    this.withUnfinished((file) => this.store.rename(permitFile(key, user), file));
  }

  /** The edition that the system directory has under a local name. */
  systemEntry(name: string): EditionKey | undefined {
    const isKey = (value: unknown): value is EditionKey => {
      const key = value as EditionKey | null;
      return (
        [key?.owner, key?.pdn, key?.id].every((part) => typeof part === 'string') && Number.isInteger(key?.edition)
      );
    };
    return this.readJson(systemFile(name), isKey);
  }

  enter(name: string, { owner, pdn, id, edition }: EditionKey): void {
    this.replaceJson(systemFile(name), { owner, pdn, id, edition });
  }

  #settleArrival(key: EditionKey): void {
    const [folder, file] = [editionFolder(key), arrivalFile(key)];
    if (this.store.list(folder).includes(file)) this.store.rename(`${folder}/${file}`, `${folder}/${EDITION_FILE}`);
  }

  #build(folder: string, description: Description, contents: ByteSource): EditionRecord {
    const data = `data-${randomToken()}.cos`;
    let bytes = 0;
    this.store.create(`${folder}/${data}`, (sink) => {
      bytes = copyBytes(contents, sink);
    });
    const record = { ...description, data, bytes };
    this.createJson(`${folder}/${EDITION_FILE}`, record);
    return record;
  }
}

function editionExists(key: EditionKey): Error {
  return catalogError(PD.editionExists, `${describeName(key)} already exists`);
}
