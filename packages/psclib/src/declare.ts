import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';

/** Only the names of $PSCLIB survive, so every row is reconstructed. */
export function declarePascal(group: string, routines: readonly RoutineDeclaration[]): Signature[] {
  return declareGroup(group, routines, {
    evidence: 'manual',
    status: 'reconstructed',
    note: 'Only the name survives; the calling sequence is inferred from it and from ISO 7185.',
    needsJob: true,
  });
}
