/** A COMPLEX scalar. Arrays interleave the two parts in a `Float64Array`. */
export interface Complex {
  re: number;
  im: number;
}

/** A DOUBLE PRECISION scalar, worth `hi + lo`. Arrays interleave the two parts in a `Float64Array`. */
export interface Double {
  hi: number;
  lo: number;
}
