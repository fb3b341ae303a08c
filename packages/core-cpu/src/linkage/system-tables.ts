// What a program and the system agree on, for the assembler's system text and for the kernel that serves the requests.

/** The name, after F$, of each request, in the order of their codes. A dash is a code whose name is lost. */
const REQUEST_NAMES = `ADV ABT DAT TIM MSG RCL TRM SSW OPN MEM LBN CLS DNT MDE GNS - RLS PDM RDC WDC GRN DIS JDA JTI
  ACT SPS CSW TSW BIO DLY AQR NRN RRN IOA LFT INV DJA RPV BGN RCS PRC RTN LIB INS UROLL ASD SYM CSB ISB EKO OPT POS
  SPM FCH TDT DTT MTT TMT SPY MEMORY PRV DSD ENC TASK CRASH SYNCH TPOS TBL`;

/**
 * Lists the requests that a program can make of COS.
 *
 * @returns Each one's name, without its F$, by the code that goes in S0. Codes whose names are lost are left out.
 */
export function requestNames(): Map<number, string> {
  return new Map([...REQUEST_NAMES.split(/\s+/).entries()].filter(([, name]) => name !== '-'));
}

export const PDD_WORDS = 60;

/**
 * The permanent dataset definition, which F$PDM takes. A field is its word, and its first and last bit from the left.
 * A name is zero-filled and runs on into the next word if the last bit is beyond 63. The places are those that the
 * ACCESS and SAVE of Cray's library fill.
 */
export const PDD = {
  MSG: [0, 0, 0],
  ERR: [0, 1, 1],
  EXO: [0, 10, 10],
  SIZE: [0, 32, 39],
  ST: [0, 40, 51],
  FC: [0, 52, 63],
  DN: [1, 0, 55],
  PDN: [2, 0, 119],
  ID: [4, 0, 63],
  TXT: [7, 0, 23],
  RT: [7, 40, 51],
  ED: [7, 52, 63],
  UQ: [12, 0, 0],
  ENTER: [12, 1, 1],
  TXL: [12, 3, 10],
  NA: [12, 15, 15],
  R: [13, 0, 63],
  W: [14, 0, 63],
  M: [15, 0, 63],
  TA: [31, 2, 3],
  PAM: [31, 8, 15],
  ADN: [32, 0, 55],
  NOTL: [33, 0, 7],
  NOTE: [33, 8, 31],
  OWN: [35, 0, 119],
} as const;

/** The bit of the PAM field for each mode of public access. Cray's library sets R's along with E's. */
export const PAM_BITS = { R: 1, W: 2, M: 4, E: 8, N: 128 } as const;

/** The values of the FC field. Those of ADJUST and MODIFY are reconstructed. */
export const PDM_FUNCTIONS = { SAVE: 0o10, ACCESS: 0o20, DELETE: 0o30, ADJUST: 0o120, MODIFY: 0o130 } as const;
