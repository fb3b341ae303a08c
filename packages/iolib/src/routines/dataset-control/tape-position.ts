// Positioning a foreign dataset by blocks. Data blocks count from 1 along the whole tape; labels and marks do not count.
import type { DatasetName, Job } from '@coslib/syslib';
import { badArgument, checkArray, checkInteger, checkRange, describeValue } from '@coslib/word/library';
import { setCharacters } from '../../items/characters.ts';
import { Tape } from '../../tapes/tape.ts';
import { movingUnit } from '../../units/moving.ts';
import type { Unit } from '../../units/unit.ts';
import { unitOf } from '../../units/unit-table.ts';

const POSITIONING_FAILED = 58;
/** The words of GETTP's array that mean something, from 0. */
const WORD = { volume: 0, name: 1, section: 7, file: 8, block: 9 };

function tapeOf(routine: string, unit: Unit): Tape {
  const { records } = unit.medium(routine);
  if (records instanceof Tape) return records;
  throw unit.error('IO058', routine, 'it is neither a tape nor assigned a foreign format');
}

function signOf(name: string, text: string): number {
  const sign = typeof text === 'string' ? ['-', '', '+'].indexOf(text.replace(/[ \0]/g, '')) : -1;
  if (sign < 0) throw badArgument('settp', `${name} must be "+", "-" or blank, not ${describeValue(text)}`);
  return sign - 1;
}

function volumeOf(tape: Tape): string {
  const labels = tape.output === undefined ? tape.input().labels : tape.output.format.labels;
  return labels?.volume ?? tape.dataset.attributes.keywords.VOL?.replace(/\..*/, '') ?? '';
}

/**
 * Writes out a tape's part-filled block, so that the next record starts a new one.
 *
 * @param job The job, from `createJob`.
 * @param dn The name or unit number of a tape, or of a dataset that ASSIGN has given a foreign format.
 * @param _pd The manual's processing direction, which is ignored.
 * @returns ISTAT, which is always 0.
 * @throws `IO058` if the dataset is neither a tape nor of a foreign format.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function synch(job: Job, dn: DatasetName, _pd: number = 0): number {
  const unit = unitOf('synch', job, dn);
  const tape = tapeOf('synch', unit);
  if (tape.wrote) unit.closeRecord();
  tape.output?.writer.endBlock();
  return 0;
}

/**
 * Reports where a tape stands, in a form that `settp` can return to.
 *
 * @param job The job, from `createJob`.
 * @param dn The name or unit number of a tape, or of a dataset that ASSIGN has given a foreign format.
 * @param len How many words of `pa` to fill: at least 1, and 10 for everything.
 * @param pa Receives, counting from 1: in word 1 the volume's serial and in 2 to 7 the dataset's name, as text; in 8
 *   the volume's number, always 1; in 9 the file's number; in 10 the number of the next data block, counted from 1
 *   along the whole tape. Further words get 0.
 * @param synchronize Nonzero to write out a part-filled block first. Default 0.
 * @returns ISTAT, which is always 0.
 * @throws `IO058` if the dataset is neither a tape nor of a foreign format.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function gettp(job: Job, dn: DatasetName, len: number, pa: BigUint64Array, synchronize: number = 0): number {
  checkRange('gettp', 'len', len, 1);
  checkArray('gettp', 'pa', pa, BigUint64Array, len);
  const tape = tapeOf('gettp', unitOf('gettp', job, dn));
  if (synchronize !== 0) synch(job, dn);
  const { output } = tape;
  const { files, block } =
    output === undefined ? tape.input().here.position : { files: output.files, block: output.writer.blocksWritten };
  const labels = output === undefined ? tape.input().labels : output.format.labels;
  const words = new BigUint64Array(WORD.block + 1);
  setCharacters(words, 8 * WORD.volume, volumeOf(tape).slice(0, 8));
  setCharacters(words, 8 * WORD.name, labels?.dataset ?? tape.dataset.name);
  words.set([1n, BigInt(files + 1), BigInt(block + 1)], WORD.section);
  pa.fill(0n, 0, len).set(words.subarray(0, len));
  return 0;
}

/**
 * Moves a tape to the first record that starts in or after a given block. Data blocks count from 1 along the whole
 * tape; labels and tape marks do not count. A tape has one volume, so the volume arguments can only name that.
 *
 * @param job The job, from `createJob`.
 * @param dn The name or unit number of a tape, or of a dataset that ASSIGN has given a foreign format.
 * @param nbs `' '` if `nb` is a block's number, `'+'` to go forward by `nb` blocks, or `'-'` to go back.
 * @param nb The block's number, or how many blocks to move; not negative.
 * @param nvs `' '` (the default) if `nv` is a volume's number, or `'+'` or `'-'` if it is a count of volumes.
 * @param nv The volume's number, or 0 (the default) for the present one.
 * @param vi The volume's serial, in place of `nv`; empty (the default) for none.
 * @param _synch The manual's request to synchronise first, which is always done.
 * @returns ISTAT: 0, or 58 with the tape unmoved if there is no such block or volume, or if a volume is named along
 *   with a relative block.
 * @throws `IO058` if the dataset is neither a tape nor of a foreign format.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function settp(
  job: Job,
  dn: DatasetName,
  nbs: string,
  nb: number,
  nvs: string = ' ',
  nv: number = 0,
  vi: string = '',
  _synch: number = 0,
): number {
  const [blockSign, volumeSign] = [signOf('nbs', nbs), signOf('nvs', nvs)];
  checkRange('settp', 'nb', nb, 0);
  checkInteger('settp', 'nv', nv);
  const tape = tapeOf('settp', movingUnit('settp', job, dn));
  const input = tape.stop();
  const wanted = String(vi)
    .replace(/[ \0]+$/, '')
    .toUpperCase();
  const namesVolume = nv !== 0 || wanted !== '';
  const isThisVolume =
    wanted === '' ? nv === 0 || (nv === 1 && volumeSign === 0) : wanted === volumeOf(tape).toUpperCase();
  const { index, position } = input.here;
  const before = blockSign === 0 ? Math.max(0, nb - 1) : position.block + blockSign * nb;
  if (!isThisVolume || (namesVolume && blockSign !== 0) || before < 0) return POSITIONING_FAILED;
  input.find((place) => place.position.block >= before);
  while (input.peek().kind === 'eof') input.pass();
  if (input.here.position.block >= before) return 0;
  input.goTo(index);
  return POSITIONING_FAILED;
}
