// Real functions that round at most once, so that JavaScript's own operators give the scalar forms the same bits.
import { productErrorExactly } from './double';
import { add, both, isNegative, mul, negateWhere, sub } from './lanes';

export class Sqrt {
  /** @inline */
  at(x: v128, _: usize): v128 {
    return f64x2.sqrt(x);
  }
}

export class Abs {
  /** @inline */
  at(x: v128, _: usize): v128 {
    return f64x2.abs(x);
  }
}

export class Truncate {
  /** @inline */
  at(x: v128, _: usize): v128 {
    return f64x2.trunc(x);
  }
}

export class Nearest {
  /** Adding 0.5 itself would round the number just below a half up to 1. @inline */
  at(x: v128, _: usize): v128 {
    return f64x2.trunc(add(x, negateWhere(isNegative(x), both(0.49999999999999994))));
  }
}

export class Excess {
  /** @inline */
  at(x: v128, y: v128, _: usize): v128 {
    return f64x2.pmax(sub(x, y), both(0));
  }
}

export class Sign {
  /** @inline */
  at(x: v128, y: v128, _: usize): v128 {
    return negateWhere(isNegative(y), f64x2.abs(x));
  }
}

export class Remainder {
  /** A quotient too large to be within 1 of the truth gives a NaN, which sends the call to the scalar form. @inline */
  at(x: v128, y: v128, _: usize): v128 {
    const dividend = f64x2.abs(x);
    const divisor = f64x2.abs(y);
    const quotient = f64x2.trunc(f64x2.div(dividend, divisor));
    const product = mul(quotient, divisor);
    const left = sub(sub(dividend, product), productErrorExactly(quotient, divisor, product));
    const remainder = add(left, v128.and(isNegative(left), divisor));
    return v128.or(negateWhere(isNegative(x), remainder), f64x2.gt(quotient, both(1e15)));
  }
}
