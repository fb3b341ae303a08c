export { type External, findExternal, findRoutines, listRoutines, type Routine } from './registry/routines.ts';
