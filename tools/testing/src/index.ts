export { temporaryFolder } from './folders.ts';
export { randomArray, seededRandom } from './random.ts';
export { describeWithShared, readShared, readSharedTable, sha256, sharedPath } from './shared.ts';
export { testSignatureTable } from './signature-table.ts';
