// Writes a 1000 by 1000 system as Cray words to a blocked dataset, reads it back, and solves it.
import { ranfv } from '@coslib/arlib';
import { mxv, sgefa, sgesl } from '@coslib/scilib';
import { encodeDataset, readRecords } from '@coslib/syslib';
import { decodeReals, encodeReals } from '@coslib/word';

const n = 1000;
const columns = Array.from({ length: n + 1 }, () => encodeReals('cray64', ranfv(n)).bytes);
const dataset = encodeDataset([columns]);

const system = new Float64Array(n * (n + 1));
for (const { record, bytes } of readRecords(dataset))
  decodeReals('cray64', bytes, { into: system.subarray((record - 1) * n) });
const [a, b] = [system.subarray(0, n * n), system.subarray(n * n)];

const [factors, x, pivots] = [a.slice(), b.slice(), new Int32Array(n)];
const start = performance.now();
sgefa(factors, n, n, pivots);
sgesl(factors, n, n, pivots, x, 0);
const microseconds = 1000 * (performance.now() - start);

const norm = (vector) => Math.max(...vector.map(Math.abs));
const [product, rowSums] = [new Float64Array(n), new Float64Array(n)];
mxv(a, n, x, n, product);
mxv(a, n, new Float64Array(n).fill(1), n, rowSums);
const residual = norm(product.map((value, i) => value - b[i])) / (n * 2 ** -53 * (norm(rowSums) * norm(x) + norm(b)));

console.log(`${dataset.length} bytes read`);
console.log(`scaled residual ${residual.toFixed(4)}, ${residual < 16 ? 'passed' : 'FAILED'}`);
console.log(`${Math.round(((2 / 3) * n ** 3 + 2 * n ** 2) / microseconds)} MFLOPS`);
