// Calls of the heap and stack managers, with the outputs that docs/heap.md promises for them.

/** Every script starts with blocks of 10, 20 and 30 words, each after a control word, in a heap of 2,049. */
export const PRELUDE = 'ALLOC% 10 = @0 | ALLOC% 20 = @11 | ALLOC% 30 = @32';

/** By the row that it shows. A call is `NAME inputs = outputs`, and `@n` is n words above the first block. */
export const HEAP_SCRIPTS = {
  HPALLOC: 'HPALLOC 5 1 = @63 0 | HPALLOC 0 0 = 0 -1 | HPLEN% @63 = 5',
  HPDEALLC: 'HPDEALLC @11 1 = 0 | HPDEALLC @11 0 = -4 | ALLOC% 20 = @11',
  HPNEWLEN: 'HPNEWLEN @0 11 1 = 1 | HPNEWLEN @32 5000 1 = 0 | HPLEN% @32 = 5000',
  HPCLMOVE: 'HPCLMOVE @0 4 1 = @0 0 | HPCLMOVE @11 50 1 = @63 1 | HPLEN% @63 = 50',
  IHPLEN: 'IHPLEN @11 1 = 20 0 | IHPLEN @12 0 = 0 -5',
  HPSHRINK: 'HPSHRINK | HPSTAT% 1 = 64',
  IHPSTAT: 'IHPSTAT 1 = 2049 | IHPSTAT 4 = 3 | IHPSTAT 10 = 1984',
  'ALLOC%': 'ALLOC% 7 = @63 | HPLEN% @63 = 7',
  'DEALLC%': 'DEALLC% @0 | DEALLC% @11 | HPSTAT% 4 = 1 | ALLOC% 31 = @0',
  'NEWLEN%': 'NEWLEN% @0 11 = 1 | NEWLEN% @0 5 = 0 | HPLEN% @0 = 5',
  'CLMOVE%': 'CLMOVE% @0 100 = @63 | HPLEN% @63 = 100',
  'HPLEN%': 'HPLEN% @0 = 10 | HPLEN% @32 = 30',
  'HPSTAT%': 'HPSTAT% 4 = 3 | HPSTAT% 11 = 1985',
  'HPGROW%': 'HPGROW% 3000 | HPSTAT% 1 = 5049 | HPSTAT% 5 = 1',
  'HMERGE%': 'HMERGE% @0 = 10 | DEALLC% @11 | HMERGE% @0 = 31 | HPLEN% @0 = 31',
  $STKCR: '$STKCR 8 16 = @63 @71 | HPLEN% @63 = 8',
  $STKDE: '$STKCR 8 16 = @63 @71 | $STKOFEN 4 = @72 @88 | $STKDE @63 | HPSTAT% 4 = 3',
  $STKOFEN: '$STKCR 8 16 = @63 @71 | $STKOFEN 4 = @72 @88 | $STKOFEN 40 = @89 @129',
  $STKUFEX: '$STKCR 8 16 = @63 @71 | $STKOFEN 4 = @72 @88 | $STKUFEX = @63 @71 | HPSTAT% 4 = 4',
};
