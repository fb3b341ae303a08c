// What the command line needs before it loads the rest.
export { isProgramFile } from './loader/file-kinds.ts';
