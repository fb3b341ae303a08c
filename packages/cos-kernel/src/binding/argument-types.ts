// How a call treats each type of argument. The switches are exhaustive, so a new type must be placed in each.
import type { ValueType } from '@coslib/word/signature';

/** Whether a zero in the argument list is a value of this type, and not an argument left out. */
export function mayBeZero(type: ValueType): boolean {
  switch (type) {
    case 'keywords':
    case 'procedure':
    case 'address':
      return true;
    case 'integer':
    case 'integer64':
    case 'real':
    case 'complex':
    case 'double':
    case 'triple':
    case 'logical':
    case 'word':
    case 'bytes':
    case 'text':
    case 'dataset':
      return false;
  }
}

/** Whether a call by value puts the scalar's address in its register, and not the scalar. */
export function isPassedAsAddress(type: ValueType): boolean {
  switch (type) {
    case 'text':
    case 'procedure':
    case 'address':
      return true;
    case 'integer':
    case 'integer64':
    case 'real':
    case 'complex':
    case 'double':
    case 'triple':
    case 'logical':
    case 'word':
    case 'bytes':
    case 'dataset':
    case 'keywords':
      return false;
  }
}

/** Whether an array's extent may name a scalar of this type. */
export function countsInExtents(type: ValueType): boolean {
  switch (type) {
    case 'integer':
    case 'integer64':
    case 'logical':
      return true;
    case 'real':
    case 'complex':
    case 'double':
    case 'triple':
    case 'word':
    case 'bytes':
    case 'text':
    case 'address':
    case 'dataset':
    case 'procedure':
    case 'keywords':
      return false;
  }
}
