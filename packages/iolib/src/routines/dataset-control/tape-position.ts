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

/** Writes out a part-filled block, so that the next record starts one. Returns ISTAT, which is 0. */
export function synch(job: Job, dn: DatasetName, _pd: number = 0): number {
  const unit = unitOf('synch', job, dn);
  const tape = tapeOf('synch', unit);
  if (tape.wrote) unit.closeRecord();
  tape.output?.writer.endBlock();
  return 0;
}

/**
 * Fills `len` words of `pa`: 1 the volume, 2-7 the dataset's name, 8 the volume's number, 9 the file's, and 10 the
 * number of the block that comes next, which `settp` takes. A nonzero `synchronize` calls `synch` first. Returns ISTAT.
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
 * Goes to the first record that starts in or after a block: number `nb` if `nbs` is blank, or `nb` blocks on (`+`) or
 * back (`-`). A tape has one volume, which `nvs`, `nv` and `vi` may name. Returns ISTAT: 0, or 58 and stays put.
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
