/** Takes note that columns x and y of a transformation become c x + s y and c y - s x. */
export interface RotationSink {
  add(x: number, y: number, c: number, s: number): void;
}

/** A plane rotation that is aimed again and again, so that a sweep allocates nothing. */
export class Rotation {
  c = 1;
  s = 0;

  /** Becomes the rotation that takes (x, y) to (r, 0), and returns r. Their squares must not overflow. */
  aim(x: number, y: number): number {
    const squares = x * x + y * y;
    if (squares < 1e-270) return this.#aimSmall(x, y);
    const length = Math.sqrt(squares);
    this.c = x / length;
    this.s = y / length;
    return length;
  }

  #aimSmall(x: number, y: number): number {
    if (y !== 0) return this.aim(x * 2 ** 600, y * 2 ** 600) * 2 ** -600;
    this.c = 1;
    this.s = 0;
    return x;
  }
}
