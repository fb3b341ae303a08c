import type { GroupDefaults } from '@coslib/word/signature';

export const KEYWORD_CALL = 'out integer status; keywords keywords';

export const CAL_ENTRY: GroupDefaults = {
  face: 'entry',
  status: 'reconstructed',
  note: 'Its use of registers is lost, so it takes an argument list.',
};
