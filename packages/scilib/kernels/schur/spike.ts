import { addColumns } from '../reduction/real';
import { dot } from '../vector/reductions';
import { axpy } from '../vector/updates';

/** A = A (I - tau u uᵀ), for `cols` columns. `image` is room for a column. */
function reflectFromRight(rows: i32, cols: i32, tau: f64, u: usize, a: usize, colStep: i32, image: usize): void {
  memory.fill(image, 0, rows * 8);
  addColumns(rows, cols, -tau, a, colStep, u, image);
  for (let j = 0; j < cols; j++) axpy(rows, load<f64>(u + j * 8), image, a + j * colStep);
}

/**
 * Makes Hessenberg again the first `count` rows of a small Schur form with a spike. `spiked` is the spike and then the
 * form's `order` columns; `v` is multiplied by the transformation. `spare` is room for two columns.
 */
export function restoreHessenberg(count: i32, order: i32, spiked: usize, v: usize, colStep: i32, spare: usize): void {
  const u = spare + order * 8;
  for (let k = 0; k < count - 1; k++) {
    const length = count - k;
    const column = spiked + k * 8 + k * colStep;
    let size: f64 = 0;
    for (let i = 1; i < length; i++) size += abs(load<f64>(column + i * 8));
    if (size === 0) continue;
    size += abs(load<f64>(column));
    for (let i = 0; i < length; i++) store<f64>(u + i * 8, load<f64>(column + i * 8) / size);
    const norm = copysign(sqrt(dot(length, u, u)), load<f64>(u));
    store<f64>(u, load<f64>(u) + norm);
    const tau = 1 / (norm * load<f64>(u));
    memory.fill(column, 0, length * 8);
    store<f64>(column, -norm * size);
    for (let j = k + 1, at = column + colStep; j <= order; j++, at += colStep) {
      axpy(length, -tau * dot(length, u, at), u, at);
    }
    reflectFromRight(count, length, tau, u, spiked + (k + 1) * colStep, colStep, spare);
    reflectFromRight(order, length, tau, u, v + k * colStep, colStep, spare);
  }
}
