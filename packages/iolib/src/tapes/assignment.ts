// What the keywords of ASSIGN, or of a tape's ACCESS, say about a foreign dataset.
import type { Dataset } from '@coslib/syslib';
import { type CharacterCode, CosError } from '@coslib/word';
import { isCdcFormat, isRecordFormat, type Medium, type RecordFormat } from '../foreign/options.ts';
import { type TapeImageFormat, TapeReader } from '../foreign/tape-images.ts';
import type { ForeignWriterOptions } from '../foreign/writer.ts';
import { holdsRecords } from '../media/unblocked.ts';
import { CRAY_LAYOUT, type Layout } from '../unformatted/layout.ts';
import { foreignLayout, type Machine, type TextLayout, textLayout } from './layouts.ts';

export interface Assignment {
  readonly format: ForeignWriterOptions;
  /** For unformatted records. */
  readonly layout: Layout;
  /** For formatted ones. */
  readonly text: TextLayout;
}

const CHARACTER_SETS: Readonly<Record<string, CharacterCode>> = {
  AS: 'ascii',
  EB: 'ebcdic-tape',
  DC: 'display',
  CP037: 'cp037',
  CP500: 'cp500',
};
const NAMED_MEDIA: Readonly<Record<string, Medium>> = { SIMH: 'simh', AWS: 'aws', FLAT: 'flat' };
const FORMAT_KEYWORDS = ['FD', 'RF', 'RS', 'MBS', 'F', 'CV', 'CS', 'DT', 'DF', 'LB'];

/** A text that changes when the dataset's foreign format does; undefined for an ordinary dataset. */
export function assignmentKey({ attributes: { keywords } }: Dataset): string | undefined {
  const { FD, RF, DT = '', VOL } = keywords;
  const isForeign = (FD ?? RF ?? VOL) !== undefined || DT.startsWith('*') || Object.hasOwn(NAMED_MEDIA, DT);
  return isForeign ? FORMAT_KEYWORDS.map((keyword) => keywords[keyword]).join() : undefined;
}

function startsAsImage(dataset: Dataset, format: TapeImageFormat): boolean {
  const tape = new TapeReader(dataset.contents(), format);
  try {
    return [0, 1, 2].some(() => tape.read().kind === 'block');
  } catch (error) {
    if (error instanceof CosError && error.offset !== undefined) return false;
    throw error;
  }
}

function mediumOf(dataset: Dataset, hasLabels: boolean): Medium {
  const { DT = '', DF, VOL } = dataset.attributes.keywords;
  if (Object.hasOwn(NAMED_MEDIA, DT)) return NAMED_MEDIA[DT];
  const image = (['simh', 'aws'] as const).find((format) => dataset.size > 0 && startsAsImage(dataset, format));
  if (image !== undefined) return image;
  if (dataset.size > 0 && holdsRecords(dataset)) return 'cos';
  const isTape = DT.startsWith('*') || VOL !== undefined || hasLabels;
  // A mounted file that is no tape image is a flat one, unless its name says that it is a damaged image.
  if (isTape && (dataset.size === 0 || /\.(TAP|AWS)$/i.test(VOL ?? '')))
    return /\.AWS$/i.test(VOL ?? '') ? 'aws' : 'simh';
  return DF === 'IC' && dataset.size === 0 ? 'cos' : 'flat';
}

export function readAssignment(dataset: Dataset, knownMedium?: Medium): Assignment {
  const { keywords } = dataset.attributes;
  const choice = <Word extends string>(keyword: string, words: readonly Word[]): Word | undefined => {
    const value = keywords[keyword];
    if (value === undefined || words.includes(value as Word)) return value as Word | undefined;
    throw dataset.error('IO100', `${keyword} must be ${words.join(' or ')}, not "${value}"`);
  };
  const size = (keyword: string): number | undefined => {
    const value = keywords[keyword];
    if (value === undefined || /^0*[1-9]\d{0,6}$/.test(value)) return value === undefined ? undefined : Number(value);
    throw dataset.error('IO121', `${keyword} must be a number of bytes from 1 to 9999999, not "${value}"`);
  };
  const recordFormat = keywords.RF as RecordFormat | undefined;
  if (recordFormat !== undefined && !isRecordFormat(recordFormat)) {
    throw dataset.error(
      'IO100',
      `RF must be U, F, FB, V, VB or VBS for IBM, or CS, CZ, CW or IW for CDC, not "${recordFormat}"`,
    );
  }
  const implied = recordFormat && (isCdcFormat(recordFormat) ? 'CDC' : 'IBM');
  const machine: Machine | undefined = choice('FD', ['IBM', 'CDC']) ?? implied;
  if (machine !== (implied ?? machine) || (machine === 'CDC' && !implied)) {
    throw dataset.error(
      'IO100',
      `FD=${machine} needs RF=${machine === 'CDC' ? 'CS, CZ, CW or IW' : 'U, F, FB, V, VB or VBS'}`,
    );
  }
  if (machine === undefined && keywords.DF === 'TR') {
    throw dataset.error(
      'IO100',
      'a transparent tape holds a blocked dataset: join its blocks into a file, and FETCH that',
    );
  }
  const characterSet = choice('CS', machine === 'CDC' ? ['DC'] : ['AS', 'EB', 'CP037', 'CP500']);
  const code = CHARACTER_SETS[characterSet ?? (machine === 'CDC' ? 'DC' : machine === 'IBM' ? 'EB' : 'AS')];
  const converts = choice('CV', ['ON', 'OFF']) !== 'OFF';
  const standard = ({ SL: 'ibm', AL: 'ansi', NL: undefined } as const)[choice('LB', ['SL', 'AL', 'NL']) ?? 'NL'];
  const volume = (keywords.VOL ?? dataset.name).replace(/\..*/, '').slice(0, 6);
  const format: ForeignWriterOptions = {
    medium: NAMED_MEDIA[keywords.DT] ?? knownMedium ?? mediumOf(dataset, standard !== undefined),
    recordFormat,
    recordSize: size('RS'),
    blockSize: size('MBS'),
    tapeFormat: choice('F', ['I', 'SI']),
    labels: standard && { standard, volume, dataset: (keywords.PDN ?? dataset.name).slice(0, 17) },
  };
  return { format, layout: machine && converts ? foreignLayout(machine, code) : CRAY_LAYOUT, text: textLayout(code) };
}
