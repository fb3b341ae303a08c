/** Rows and columns of the register tile. Eight sums and their operands just fit x86-64's registers. */
export const TILE: i32 = 4;

/**
 * Copies `count` lines of `depth` elements into strips of TILE lines, each strip stored depth by depth,
 * which is the order in which the tile reads them. A last part strip is filled with zeros.
 */
export function packStrips(count: i32, depth: i32, from: usize, lineStep: i32, depthStep: i32, to: usize): void {
  const whole = count & -TILE;
  if (lineStep === 8) packAdjacentLines(whole, depth, from, depthStep, to);
  else packSeparateLines(whole, depth, from, lineStep, depthStep, to);
  if (whole === count) return;
  from += whole * lineStep;
  to += whole * depth * 8;
  for (let p = 0; p < depth; p++, from += depthStep) {
    for (let line = 0; line < TILE; line++, to += 8) {
      store<f64>(to, whole + line < count ? load<f64>(from + line * lineStep) : 0);
    }
  }
}

/** Takes four depths at a time along the lines, so that reads run on and writes fill whole cache lines. */
function packAdjacentLines(count: i32, depth: i32, from: usize, depthStep: i32, to: usize): void {
  for (let first = 0; first < depth; first += 4) {
    const depths = min(4, depth - first);
    for (let line = 0; line < count; line += TILE) {
      let source = from + first * depthStep + line * 8;
      let target = to + (line * depth + first * TILE) * 8;
      for (let p = 0; p < depths; p++, source += depthStep, target += 32) {
        v128.store(target, v128.load(source));
        v128.store(target, v128.load(source, 16), 16);
      }
    }
  }
}

function packSeparateLines(count: i32, depth: i32, from: usize, lineStep: i32, depthStep: i32, to: usize): void {
  for (let line = 0; line < count; line += TILE) {
    let source = from + line * lineStep;
    for (let p = 0; p < depth; p++, source += depthStep, to += 32) {
      store<f64>(to, load<f64>(source));
      store<f64>(to, load<f64>(source + lineStep), 8);
      store<f64>(to, load<f64>(source + 2 * lineStep), 16);
      store<f64>(to, load<f64>(source + 3 * lineStep), 24);
    }
  }
}
