// The built-in statements that do not steer the job and are not library calls.
import type { Job, Modes } from '@coslib/syslib';
import {
  isLocalName,
  Keywords,
  LIBRARY_VERBS,
  MOST_FIELD_LENGTH,
  MOST_SECONDS,
  type Parameter,
  setFieldLength,
  type Verb,
} from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { settingsOf } from '../execution/settings.ts';
import { librariesOf } from './libraries.ts';

const MODES: Readonly<Record<string, keyof Modes>> = {
  FI: 'floatingPointInterrupt',
  BT: 'bidirectionalMemory',
  ORI: 'operandRangeInterrupt',
  EMA: 'extendedAddressing',
  AVL: 'secondVectorLogical',
};
const MOST_LIBRARIES = 64;

/** Resources such as `*TAPE=1` are accepted and not rationed. T cannot raise the limit that the job was given. */
export function runJobStatement(job: Job, parameters: readonly Parameter[]): void {
  const named = parameters.filter(({ keyword, values }) => !(keyword ?? values[0].text).startsWith('*'));
  const keywords = new Keywords('JOB', 'JN! US CL T? P MFL? OLM?; BP S', named);
  const name = keywords.text('JN') ?? '';
  if (!/^[\w$%@]{1,7}$/.test(name)) throw keywords.error('CS001', 'JN', 'JN must be 1 to 7 letters or digits');
  job.name = name;
  job.user = keywords.text('US', 15) || job.user;
  job.timeLimit = Math.min(job.timeLimit, keywords.number('T', 0, MOST_SECONDS) || MOST_SECONDS);
  settingsOf(job).timeLimitGiven ||= keywords.has('T');
  job.fieldLength.maximum = Math.min(MOST_FIELD_LENGTH, keywords.number('MFL', 0, 2 ** 32) || MOST_FIELD_LENGTH);
  job.fieldLength.current = Math.min(job.fieldLength.current, job.fieldLength.maximum);
  const { attributes } = job.dataset('$OUT');
  attributes.limitBlocks = keywords.number('OLM', 0, attributes.limitBlocks) || attributes.limitBlocks;
}

/** There is no list of accounts, so its passwords are not checked. */
function account(job: Job, keywords: Keywords): void {
  job.account = keywords.text('AC', 15) ?? '';
  job.user = keywords.text('US', 15) || job.user;
}

function library(job: Job, keywords: Keywords): void {
  const libraries = librariesOf(job);
  const list = [...new Set(keywords.list('DN').flatMap((name) => (name === '*' ? libraries.list : name)))];
  const wrong = list.find((name) => !isLocalName(name));
  if (wrong !== undefined) throw keywords.error('AB044', 'DN', `"${wrong}" is no dataset name`);
  if (list.length > MOST_LIBRARIES) throw keywords.error('GP006', 'DN', `the list has over ${MOST_LIBRARIES} names`);
  if (keywords.has('DN')) libraries.list = list;
  if (keywords.has('V') || !keywords.has('DN')) job.log.write(`LIBRARY LIST: ${libraries.list.join(' ')}`, 'CSP');
}

function memory(job: Job, keywords: Keywords): void {
  if (keywords.has('USER') && keywords.has('AUTO'))
    throw keywords.error('GP008', 'AUTO', 'give USER or AUTO, not both');
  if (keywords.has('FL')) setFieldLength(job, keywords.number('FL', 0, 2 ** 32) ?? job.fieldLength.maximum);
  if (keywords.has('USER') || keywords.has('AUTO')) job.fieldLength.automatic = keywords.has('AUTO');
}

function mode(job: Job, keywords: Keywords): void {
  for (const [keyword, name] of Object.entries(MODES)) {
    const setting = keywords.choice(keyword, ['ENABLE', 'DISABLE']);
    if (setting === undefined) continue;
    job.defaultModes[name] = setting === 'ENABLE';
    job.log.message('EP009', `mode ${keyword} ${setting.toLowerCase()}d`, 'EXP', 'EXPINF');
  }
}

function rerunSetting(name: keyof Job['rerun']): Verb['run'] {
  return (job: Job, keywords: Keywords): void => {
    job.rerun[name] = !keywords.has('DISABLE');
  };
}

function rewind(job: Job, keywords: Keywords): void {
  for (const name of keywords.datasetNames('DN')) job.rewind(job.dataset(name));
}

function setSwitches(job: Job, keywords: Keywords): void {
  for (const [number] of keywords.entries()) {
    job.switches[Number(number) - 1] = keywords.choice(number, ['ON', 'OFF']) !== 'OFF';
  }
}

function simulateAbort(_job: Job, keywords: Keywords): never {
  const code = keywords.number('CODE', 1, 999) ?? 25;
  throw new CosError(`AB${String(code).padStart(3, '0')}` as ErrorCode, 'abort simulated by SIMABORT');
}

function shutdown(): never {
  throw new CosError('AB025', 'SHUTDOWN is for the operator, and a job has no such privilege');
}

/** For statements about resources that a job has to itself here. */
function noEffect(reason: string): Verb['run'] {
  return (job: Job, { verb }: Keywords): void => job.log.write(`${verb} has no effect: ${reason}`, 'EXP', 'EXPINF');
}

export function simpleVerbs(): Map<string, Verb> {
  const verbs: Verb[] = [
    ...LIBRARY_VERBS,
    { name: 'ACCOUNT', form: 'AC! APW? NAPW? US UPW? NUPW?', run: account },
    { name: 'HOLD', form: 'GRN*', run: noEffect('resources are not rationed') },
    { name: 'IOAREA', form: '; LOCK UNLOCK', run: noEffect('the I/O area is never locked') },
    { name: 'LIBRARY', form: 'DN*; V', run: library },
    { name: 'MEMORY', form: 'FL?; USER AUTO', run: memory },
    { name: 'MODE', form: 'FI BT ORI EMA AVL', run: mode },
    { name: 'NOHOLD', form: 'GRN*', run: noEffect('resources are not rationed') },
    { name: 'NORERUN', form: '; ENABLE DISABLE', run: rerunSetting('watched') },
    { name: 'PASSWORD', form: 'AC APW? NAPW? US UPW? NUPW?', run: noEffect('there are no accounts') },
    { name: 'RERUN', form: '; ENABLE DISABLE', run: rerunSetting('allowed') },
    { name: 'REWIND', form: 'DN!*', run: rewind },
    { name: 'ROLLJOB', form: '', run: noEffect('jobs are not rolled out') },
    { name: 'SHUTDOWN', form: '', run: shutdown },
    { name: 'SIMABORT', form: 'CODE', run: simulateAbort },
    { name: 'SWITCH', form: '1? 2? 3? 4? 5? 6?', run: setSwitches },
  ];
  return new Map(verbs.map((verb) => [verb.name, verb]));
}
