export { copyd, copyf, copyr, copyu } from './dataset-control/copying.ts';
export { type Inquiry, inquire } from './dataset-control/inquire.ts';
export { type CloseOptions, close, type OpenOptions, open } from './dataset-control/open.ts';
export {
  backspace,
  endfile,
  eodw,
  getpos,
  type Passed,
  rewind,
  setpos,
  skipd,
  skipf,
  skipr,
  skipu,
} from './dataset-control/positioning.ts';
export { eof, ieof, iostat, length, unit } from './dataset-control/status.ts';
export { gettp, settp, synch } from './dataset-control/tape-position.ts';
export type { Dialect } from './dialect.ts';
export {
  type FormatOptions,
  type FormatReadOptions,
  formatRead,
  formatWrite,
  type InputValue,
} from './format/text-io.ts';
export { bufferIn, bufferOut } from './fortran-io/buffer.ts';
export { decode, encode } from './fortran-io/encode.ts';
export {
  type ReadOptions,
  readFormatted,
  readUnformatted,
  type WriteOptions,
  writeFormatted,
  writeUnformatted,
} from './fortran-io/statements.ts';
export type { WordBuffer } from './items/buffers.ts';
export type { InputItem, InputList } from './items/input-list.ts';
export type { WordType } from './items/items.ts';
export type { OutputItem, TypedWords } from './items/output-list.ts';
export { formatNamelist, type NamelistOutput, type NamelistOutputGroup } from './namelist/format-namelist.ts';
export { type NamelistGroup, type NamelistValue, parseNamelist } from './namelist/parse-namelist.ts';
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
} from './namelist/settings.ts';
export { type NamelistOptions, readNamelist, writeNamelist } from './namelist/statements.ts';
export type { NamelistVariables } from './namelist/variables.ts';
export { type Converted, niconv, nicv, noconv, nocv } from './numeric-conversion/conversion.ts';
export { asyncdr, checkdr, closdr, opendr, readdr, stindr, syncdr, waitdr, writdr } from './random-access/dr.ts';
export type { IerrOptions } from './random-access/faults.ts';
export type { RecordKey } from './random-access/indexed-dataset.ts';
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
} from './random-access/ms.ts';
export type { TextInput } from './text/lines.ts';
export type { StatusOptions } from './units/status.ts';
export { aputwa, getwa, putwa, seek, wclose, wopen } from './word-addressable/routines.ts';
