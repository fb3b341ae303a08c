export { defaultCatalogFolder, folderCatalog } from './node/catalog-folder.ts';
export { descriptorSink, type FileSource, FileStorage, openSource } from './node/files.ts';
export { replaceFile } from './node/replace-file.ts';
export { folderFrontEnd, type StageOptions } from './node/stage-folder.ts';
export { openSeekable, temporaryFile } from './node/temporary-file.ts';
