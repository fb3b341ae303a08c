export { cchdc, cchdd, cchex, cchud, schdc, schdd, schex, schud } from './cholesky.ts';
export { cgeco, cgedi, cgefa, cgesl, sgeco, sgedi, sgefa, sgesl } from './general.ts';
export { cgbco, cgbdi, cgbfa, cgbsl, sgbco, sgbdi, sgbfa, sgbsl } from './general-band.ts';
export { chico, chidi, chifa, chisl, csico, csidi, csifa, csisl, ssico, ssidi, ssifa, ssisl } from './indefinite.ts';
export {
  chpco,
  chpdi,
  chpfa,
  chpsl,
  cspco,
  cspdi,
  cspfa,
  cspsl,
  sspco,
  sspdi,
  sspfa,
  sspsl,
} from './indefinite-packed.ts';
export { cpoco, cpodi, cpofa, cposl, spoco, spodi, spofa, sposl } from './positive.ts';
export { cpbco, cpbdi, cpbfa, cpbsl, spbco, spbdi, spbfa, spbsl } from './positive-band.ts';
export type { PositiveCondition } from './positive-jobs.ts';
export { cppco, cppdi, cppfa, cppsl, sppco, sppdi, sppfa, sppsl } from './positive-packed.ts';
export { cqrdc, cqrsl, sqrdc, sqrsl } from './qr.ts';
export { csvdc, ssvdc } from './svdc.ts';
export { ctrco, ctrdi, ctrsl, strco, strdi, strsl } from './triangular.ts';
export { sgtsl, sptsl } from './tridiagonal.ts';
export { cgtsl, cptsl } from './tridiagonal-complex.ts';
