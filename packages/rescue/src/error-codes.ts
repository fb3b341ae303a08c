// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  BAD_ARGUMENT: 'An option does not suit the input.',
  BAD_COUNT: 'A count read from the data does not fit the layout or the record, or would make the rows too large.',
  BAD_DATA: 'The record was flagged as bad data when it was written.',
  BAD_GRIB: 'A GRIB message is missing, or lacks its length or its end.',
  BAD_GZIP: 'The gzip data is damaged.',
  BAD_HISTORY: 'A header or a time sample of a CCM history tape is inconsistent.',
  BAD_LAYOUT: 'The layout has a mistake, is too long, or does not suit this use.',
  BAD_NUMBER: 'A field does not hold a number of its format.',
  BAD_PACKED_DECIMAL: 'A packed-decimal field has a bad digit or sign.',
  BAD_RECORD_LENGTH: 'The lengths before and after a Fortran record differ, or zeros stand where a record should.',
  EXTRA_DATASET: 'Another dataset follows the end of data.',
  IO121: 'A record is not a block of the format that was asked for.',
  NOTHING_SALVAGED: 'Salvage found no whole record.',
  NOT_A_FILE: 'The output path exists and is not an ordinary file, or names a descriptor that is not open.',
  NOT_BLOCKED: 'The input is empty, or starts with no known record framing. Name its format, or try salvage.',
  NOT_SEEKABLE: 'Gzip data was opened to be read only in order. Open it as seekable.',
  NOT_TEXT: 'A line holds a character that a text dataset cannot. Remove it, or block the file as bytes.',
  NO_SUCH_FILE: 'The input has fewer files than the number asked for.',
  NO_SUCH_RECORD: 'There are fewer records than the number asked for.',
  OUTPUT_EXISTS: 'The output exists already, and was left as it is.',
  OUT_OF_RANGE: 'A value, or the number of rows, does not fit the output format. Choose a wider one.',
  PART_ITEM: 'A record ends inside an item or a turn of the layout, or holds more than the layout reads.',
  RECORD_CUT: 'Part of a record was left out, to fit the output.',
  RECORD_TOO_LONG: 'A record, a line or a turn of the layout is over the limit that the message gives.',
  SL004: 'A block is missing, repeated or out of order.',
  SL006: 'The input is truncated.',
  SL074: 'A block or record control word is damaged. Salvage recovers the records around it.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type RescueErrorCode = keyof typeof ERROR_CODES;
