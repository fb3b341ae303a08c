// A FORMAT is a small program that the I/O list drives. Each item runs it as far as the next data descriptor, such as
// F8.3, and on the way it writes literals, moves the column and ends records. If items are left at the closing
// parenthesis, a new record starts and the format goes back to its last outermost group, or to its start: this is
// "reversion". With no items left, it stops at the next data descriptor or colon. (ANSI X3.9-1978, section 13.3.)
import type { CosError, ErrorCode } from '@coslib/word';
import { describeType, type WordType } from '../items/items.ts';
import type { Descriptor, Format } from './descriptor.ts';

/** Walks a format for one statement: groups, repeats, reversion and the modes that descriptors set. */
export abstract class FormatControl {
  /** The next column, from 0. */
  column = 0;
  scale = 0;
  plus = false;
  blanksAreZeros = false;
  decimalComma = false;
  /** `$` has been met: a terminal is to stay on the statement's last line. */
  protected isPrompt = false;
  private readonly format: Format;
  private step = 0;
  private field: Descriptor | undefined;
  /** How many more items `field` takes. */
  protected left = 0;
  private readonly turnsLeft: number[] = [];

  constructor(format: Format) {
    this.format = format;
  }

  protected abstract literal(literal: Descriptor): void;
  protected abstract skip(skip: Descriptor): void;
  /** Ends the record. False stops the format: there is no other record. */
  protected abstract nextRecord(): boolean;
  /** Called at the end of each turn of `*(...)`; false leaves the group. */
  protected abstract repeatsForEver(): boolean;
  protected abstract error(code: ErrorCode, cause: string): CosError;

  /** The descriptor for the next item, or undefined if the records ran out first. */
  protected nextField(): Descriptor | undefined {
    if (this.left === 0 && !this.findField()) return undefined;
    this.left--;
    return this.field;
  }

  private findField(): boolean {
    for (;;) {
      if (this.advance(true)) return true;
      const { steps, reversion, lastData } = this.format;
      if (this.step < steps.length) return false;
      if (lastData < 0) throw this.error('IO014', 'the list has an item, but the format has no descriptor for one');
      if (!this.nextRecord()) return false;
      if (lastData < reversion) {
        throw this.error('IO063', 'items are left, but the last group, where the format starts again, takes none');
      }
      this.step = reversion;
    }
  }

  /** Does what the format asks for after the last item. */
  protected finishFormat(): void {
    if (this.left === 0) this.advance(false);
  }

  /** Obeys descriptors up to the next that takes an item. False if the format stops before one. */
  private advance(hasItem: boolean): boolean {
    const { steps } = this.format;
    while (this.step < steps.length) {
      const step = steps[this.step];
      if (step.kind === ':' && !hasItem) return false;
      if (step.kind === '/') for (let i = 0; i < step.count; i++) if (!this.nextRecord()) return false;
      this.step++;
      if (step.isData) {
        this.field = step;
        this.left = step.count;
        return true;
      }
      this.obey(step);
    }
    return false;
  }

  private obey(step: Descriptor): void {
    switch (step.kind) {
      case '(':
        this.turnsLeft.push(step.count);
        break;
      case ')':
        this.closeGroup(step);
        break;
      case '$':
        this.isPrompt = true;
        break;
      case 'literal':
        this.literal(step);
        break;
      case 'X':
        this.skip(step);
        break;
      case 'T':
        this.column = step.count - 1;
        break;
      case 'TL':
        this.column = Math.max(0, this.column - step.count);
        break;
      case 'TR':
        this.column += step.count;
        break;
      case 'P':
        this.scale = step.count;
        break;
      case 'SP':
      case 'SS':
        this.plus = step.kind === 'SP';
        break;
      case 'BN':
      case 'BZ':
        this.blanksAreZeros = step.kind === 'BZ';
        break;
      case 'DC':
      case 'DP':
        this.decimalComma = step.kind === 'DC';
        break;
    }
  }

  private closeGroup({ count, back }: Descriptor): void {
    const { turnsLeft } = this;
    const again = count === Number.POSITIVE_INFINITY ? this.repeatsForEver() : --turnsLeft[turnsLeft.length - 1] > 0;
    if (again) this.step = back;
    else turnsLeft.pop();
  }

  protected mismatch(field: Descriptor, type: WordType | 'character'): CosError {
    return this.error('IO019', `${field.text} does not suit ${describeType(type)}`);
  }
}

/** Whether a descriptor edits items of a type. O, Z, B, A and R take any word. */
export function suits({ kind }: Descriptor, type: WordType | 'character', cray: boolean): boolean {
  if (kind === 'A' || kind === 'R' || (kind === 'G' && !cray) || type === 'untyped') return true;
  if (type === 'character') return false;
  if (kind === 'O' || kind === 'Z' || kind === 'B') return true;
  if (kind === 'I') return type === 'integer' || type === 'short';
  return kind === 'L' ? type === 'logical' : type === 'real' || type === 'double' || type === 'complex';
}
