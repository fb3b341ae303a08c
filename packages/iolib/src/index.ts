export type { Dialect } from './dialect.ts';
export {
  type FormatOptions,
  type FormatReadOptions,
  formatRead,
  formatWrite,
  type InputValue,
} from './format/text-io.ts';
export type { WordType } from './items/items.ts';
export type { OutputItem, TypedWords } from './items/output-list.ts';
export { formatNamelist, type NamelistOutput, type NamelistOutputGroup } from './namelist/format-namelist.ts';
export { type NamelistGroup, type NamelistValue, parseNamelist } from './namelist/parse-namelist.ts';
export type { TextInput } from './text/lines.ts';
