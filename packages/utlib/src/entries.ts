import type { RoutineDeclaration } from '@coslib/word/signature';

/** Makes a row an entry for compiled code, called by value under its own name. */
export function byValue(routine: RoutineDeclaration): RoutineDeclaration {
  return {
    face: 'entry',
    status: 'reconstructed',
    note: 'Its use of registers is lost: the arguments are in S1, S2, ... and so are the results.',
    linkage: [{ spelling: routine.name, call: 'value' }],
    ...routine,
  };
}
