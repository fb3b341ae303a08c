export { filterg, filters } from './correlate.ts';
export { opfilt } from './opfilt.ts';
