export { iilz, illz, ilsum } from './counts.ts';
export {
  isearch,
  isrcheq,
  isrchfge,
  isrchfgt,
  isrchfle,
  isrchflt,
  isrchige,
  isrchigt,
  isrchile,
  isrchilt,
  isrchne,
} from './isrch.ts';
export { type OrderedSearchResult, osrchf, osrchi } from './ordered.ts';
export { wheneq, whenfge, whenfgt, whenfle, whenflt, whenige, whenigt, whenile, whenilt, whenne } from './when.ts';
