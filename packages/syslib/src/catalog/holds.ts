// A job that has accessed an edition leaves an empty file in its folder. Each newcomer leaves its own first and then
// looks for rivals, so of two that conflict at least one sees the other.
import { catalogError, PD } from './errors.ts';
import type { CatalogFiles } from './files.ts';
import { describeName, type EditionKey, editionFolder, randomToken } from './layout.ts';

export interface Hold {
  readonly unique: boolean;
  readonly file: string;
  /** Calls off the file's removal at the end of this process. */
  callOff?: () => void;
}

const LONGEST_WAIT_MILLISECONDS = 10_000;

function findRival(files: CatalogFiles, folder: string, own: Hold): { file: string; process: string } | undefined {
  for (const file of files.store.list(folder)) {
    const [, kind, process] = /^hold\.(unique|shared)\.([\w-]+)\./.exec(file) ?? [];
    if (kind === undefined || file === own.file) continue;
    if (!files.store.isRunning(process)) files.tidy(() => files.store.remove(`${folder}/${file}`));
    else if (own.unique || kind === 'unique') return { file, process };
  }
  return undefined;
}

/** Takes a hold, waiting up to ten seconds for other processes if `patient`. */
export function takeHold(files: CatalogFiles, key: EditionKey, unique: boolean, patient: boolean): Hold {
  const { store } = files;
  const folder = editionFolder(key);
  const hold: Hold = { unique, file: `hold.${unique ? 'unique' : 'shared'}.${store.process}.${randomToken()}` };
  const leave = (): void => void store.append(`${folder}/${hold.file}`, new Uint8Array(0));
  for (let waited = 0; ; ) {
    watchHold(files, key, hold);
    // A reader can do without its file, since the data that it opens never changes.
    if (unique) leave();
    else files.tidy(leave);
    const rival = findRival(files, folder, hold);
    if (rival === undefined) return hold;
    dropHold(files, key, hold);
    const wait = 10 + 40 * Math.random();
    waited += wait;
    if (patient && waited < LONGEST_WAIT_MILLISECONDS && rival.process !== store.process && store.pause(wait)) continue;
    const cause = `${describeName(key)} is in use by another job, and ${unique ? 'this one needs' : 'that one has'} UQ`;
    const advice = 'only if that job has ended, remove its hold';
    throw catalogError(PD.busy, `${cause}\n${advice} ${store.location}/${folder}/${rival.file}`);
  }
}

export function dropHold(files: CatalogFiles, key: EditionKey, hold: Hold): void {
  files.tidy(() => files.store.remove(`${editionFolder(key)}/${hold.file}`));
  hold.callOff?.();
}

/** Has the hold go when this process does, since a job elsewhere could not tell that it had ended. */
export function watchHold(files: CatalogFiles, key: EditionKey, hold: Hold): void {
  hold.callOff?.();
  hold.callOff = files.store.removeAtExit?.(`${editionFolder(key)}/${hold.file}`);
}

/** Throws unless the job still has its hold. Without it, another job may have changed the edition. */
export function checkHold(files: CatalogFiles, key: EditionKey, hold: Hold | undefined): void {
  const file = hold && files.store.open(`${editionFolder(key)}/${hold.file}`);
  file?.close();
  if (file !== undefined) return;
  const cause = `this job's hold on ${describeName(key)} has been removed, so its change is not made`;
  throw catalogError(PD.holdLost, `${cause}; ACCESS it with UQ again, or SAVE a copy`);
}
