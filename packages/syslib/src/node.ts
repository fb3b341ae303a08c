export { descriptorSink, type FileSource, FileStorage, openSource } from './node/files.ts';
export { replaceFile } from './node/replace-file.ts';
