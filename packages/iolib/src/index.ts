export type { IolibErrorCode } from './error-codes.ts';
export type { WordBuffer } from './items/buffers.ts';
export type { InputItem, InputList } from './items/input-list.ts';
export type { WordType } from './items/items.ts';
export type { OutputItem, TypedWords } from './items/output-list.ts';
export type { Dialect, FormatOptions } from './language/dialect.ts';
export type { IerrOptions } from './mass-storage/faults.ts';
export type { RecordKey } from './mass-storage/indexed-dataset.ts';
export { type FormatReadOptions, formatRead, formatWrite, type InputValue } from './modern/format.ts';
export { formatNamelist, type NamelistOutput, type NamelistOutputGroup } from './modern/format-namelist.ts';
export { type NamelistGroup, type NamelistValue, parseNamelist } from './modern/parse-namelist.ts';
export type { NamelistVariables } from './namelist/variables.ts';
export { copyd, copyf, copyr, copyu } from './routines/dataset-control/copying.ts';
export { type Inquiry, inquire } from './routines/dataset-control/inquire.ts';
export { type CloseOptions, close, type OpenOptions, open } from './routines/dataset-control/open.ts';
export {
  backspace,
  endfile,
  eodw,
  getpos,
  rewind,
  setpos,
  skipd,
  skipf,
  skipr,
  skipu,
} from './routines/dataset-control/positioning.ts';
export { eof, ieof, iostat, length, unit } from './routines/dataset-control/status.ts';
export { gettp, settp, synch } from './routines/dataset-control/tape-position.ts';
export { bufferIn, bufferOut } from './routines/fortran-io/buffer.ts';
export { decode, encode } from './routines/fortran-io/encode.ts';
export { type NamelistOptions, readNamelist, writeNamelist } from './routines/fortran-io/namelist.ts';
export { readFormatted, readUnformatted, writeFormatted, writeUnformatted } from './routines/fortran-io/statements.ts';
export {
  rnlcomm,
  rnldelm,
  rnlecho,
  rnlflag,
  rnlrep,
  rnlsep,
  rnlskip,
  rnltype,
  wnldelm,
  wnlflag,
  wnlline,
  wnllong,
  wnlrep,
  wnlsep,
} from './routines/namelist/settings.ts';
export { type Converted, niconv, nicv, noconv, nocv } from './routines/numeric-conversion/conversion.ts';
export {
  asyncdr,
  checkdr,
  closdr,
  opendr,
  readdr,
  stindr,
  syncdr,
  waitdr,
  writdr,
} from './routines/random-access/dr.ts';
export {
  asyncms,
  checkms,
  closms,
  findms,
  openms,
  readms,
  stindx,
  syncms,
  waitms,
  writms,
} from './routines/random-access/ms.ts';
export { aputwa, getwa, putwa, seek, wclose, wopen } from './routines/word-addressable/routines.ts';
export type { ReadOptions, WriteOptions } from './statements/options.ts';
export type { TextInput } from './text/lines.ts';
export type { Passed } from './units/moving.ts';
export type { StatusOptions } from './units/status.ts';
