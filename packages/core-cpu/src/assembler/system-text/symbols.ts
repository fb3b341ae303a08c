// The symbols of the system text: request codes, and the places of fields in the tables that the system shares.
import { PDD, PDD_WORDS, PDM_FUNCTIONS, requestNames } from '../../linkage/system-tables.ts';
import { Symbols } from '../symbols.ts';
import { plainValue } from '../value.ts';

/** A name, its word in octal, and its first and last bit if it is not the whole word. */
const FIELDS = `JCCCI 5, JCCPR 20, JCJN 100 0 55, JCLPP 101 0 7, JCHLM 101 16 39, JCFL 101 40 63, JCNPF 102 0 15,
  JCBFB 102 16 39, JCDSP 102 40 63, JCNLE 103 0 15, JCMFL 103 16 39, JCLFT 103 40 63, JCIOAC 104 4 4, JCIA 104 6 6,
  JCCSQ 104 15 15, JCSTRM 104 56 63, JCEFI 105 0 0, JCBDM 105 3 3, JCORI 105 4 4, JCCYCL 105 5 20, JCCRL 106,
  JCACN 107, JCPWD 111, JCPROM 113, JCSTN 164, JCSTF 165, JCBDAT 166, JCBTIM 167,
  ODDN 0 0 55, ODV 1 1 1, ODM 1 2 2, ODS 1 3 3, ODH 1 4 4, ODUDS 1 5 5, ODLDT 1 8 31, ODOST 1 36 39, ODDSP 1 40 63,
  DPDN 0 0 55, DPBSY 1 0 0, DPERR 1 1 12, DPBFI 1 16 24, DPRDM 1 37 37, DPUDS 1 38 38, DPEND 1 39 39, DPFRST 1 40 63,
  DPIBN 2 16 39, DPIN 2 40 63, DPOBN 3 16 39, DPOUT 3 40 63, DPLMT 4 40 63, DPCWF 5 0 3, DPRW 5 4 4, DPBIO 7 0 0,
  DPBER 7 1 1, DPBF 7 2 9, DPBUBC 7 10 15, DPBWC 7 16 39, DPBWA 7 40 63`;

/** A name and its value in octal. */
const CONSTANTS = `DPEOR 10, DPEOF 2, DPEOD 1, BIOFRRP 0, BIOFRR 10, BIOFWRP 40, BIOFWR 50, BIOFEOF 52, BIOFEOD 56,
  BIOFREW 156, OSTSA 0, OSTUA 1, OSTMSY 2, ARGCOLON 3, ARGEQUAL 7, ARGCOMMA 17, ARGSTOP 37, LE@ODN 2, LE@DSP 30`;

const rows = (table: string): [string, number, number?, number?][] =>
  table.split(/,\s*/).map((row) => {
    const [name, value, first, last] = row.split(' ');
    return [name, Number.parseInt(value, 8), Number(first ?? 0), Number(last ?? 63)];
  });

let made: Symbols | undefined;

/** A field NAME has its word in NAME and W@NAME, its first bit in S@NAME and its count of bits in N@NAME. */
export function systemSymbols(): Symbols {
  if (made) return made;
  const symbols = new Symbols(undefined, { givesWay: true });
  const define = (text: string, value: number): void =>
    symbols.define({ text, bare: text, column: 1 }, () => plainValue(value));
  const pdd = Object.entries(PDD).map(([name, field]) => [`PM${name}`, ...field] as const);
  for (const [name, word, first = 0, last = 63] of [...rows(FIELDS), ...pdd]) {
    for (const [prefix, value] of Object.entries({ '': word, 'W@': word, 'S@': first, 'N@': last - first + 1 }))
      define(prefix + name, value);
  }
  for (const [name, value] of rows(CONSTANTS)) define(name, value);
  for (const [code, name] of requestNames()) define(`F$${name}`, code);
  const { SAVE, ACCESS, DELETE, ADJUST, MODIFY } = PDM_FUNCTIONS;
  const others = { PMFCSU: SAVE, PMFCAU: ACCESS, PMFCDU: DELETE, PMFCAD: ADJUST, PMFCMD: MODIFY, 'LE@PDD': PDD_WORDS };
  for (const [name, value] of Object.entries(others)) define(name, value);
  made = symbols;
  return symbols;
}
