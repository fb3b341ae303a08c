"""Answers in decimal arithmetic of hundreds of digits, by textbook methods that share nothing with either contestant."""

import cmath
import math
from decimal import Decimal, getcontext, localcontext

import numpy as np


class Z:
    """A complex number of two Decimals."""

    __slots__ = ("re", "im")

    def __init__(self, re, im=0):
        self.re, self.im = Decimal(re), Decimal(im)

    def __add__(self, z):
        return Z(self.re + z.re, self.im + z.im)

    def __sub__(self, z):
        return Z(self.re - z.re, self.im - z.im)

    def __mul__(self, z):
        return Z(self.re * z.re - self.im * z.im, self.re * z.im + self.im * z.re)

    def __truediv__(self, z):
        square = z.re * z.re + z.im * z.im
        return Z((self.re * z.re + self.im * z.im) / square, (self.im * z.re - self.re * z.im) / square)

    def __abs__(self):
        return abs(self.re) + abs(self.im)

    def __complex__(self):
        return complex(float(self.re), float(self.im))

    def conjugate(self):
        return Z(self.re, -self.im)


ZERO, ONE = Z(0), Z(1)
lift = np.frompyfunc(lambda x: Z(+Decimal(float(x.real)), +Decimal(float(x.imag))), 1, 1)


def lower(a):
    return np.array(a).astype(complex)


def set_precision(*arrays, times=1):
    """Enough digits that rounding is far below the smallest element. Returns the decades that the elements span."""
    logs = [np.log10(np.abs(a[a != 0])) for a in arrays if a.any()]
    decades = int(sum(np.ptp(log) for log in logs))
    getcontext().prec = times * (120 + decades)
    return decades


def identity(n):
    return lift(np.eye(n))


def eliminate(a, b):
    """The determinant of a and the solution of a x = b, by Gauss and Jordan. There is no solution if that is 0."""
    n, m, det = len(a), np.hstack([a, b]), ONE
    for k in range(n):
        p = max(range(k, n), key=lambda i: abs(m[i, k]))
        if not abs(m[p, k]):
            return ZERO, None
        m[[k, p]] = m[[p, k]]
        det = det * m[k, k] * Z(1 if p == k else -1)
        m[k, k:] = m[k, k:] * (ONE / m[k, k])
        for i in range(n):
            if i != k and abs(m[i, k]):
                m[i, k:] = m[i, k:] - m[k, k:] * m[i, k]
    return det, m[:, n:]


def solve(a, b):
    set_precision(a, b)
    return lower(eliminate(lift(a), lift(b.reshape(len(b), -1)))[1]).reshape(b.shape)


def slogdet(a):
    set_precision(a)
    det = eliminate(lift(a), lift(a[:, :0]))[0]
    getcontext().prec = 40
    modulus = (det.re * det.re + det.im * det.im).sqrt()
    return complex(det / Z(modulus)), float(modulus.ln()), complex(det)


def pseudo_solve(left, right, b):
    """The shortest best solution for the matrix left @ right, whose factors have full rank. Either may be None."""
    set_precision(*(m for m in (left, right) if m is not None), times=2)
    x = lift(b.reshape(len(b), -1))
    if left is not None:
        f = lift(left)
        x = eliminate(f.conj().T.dot(f), f.conj().T.dot(x))[1]
    if right is not None:
        g = lift(right)
        x = g.conj().T.dot(eliminate(g.dot(g.conj().T), x)[1])
    return lower(x).reshape((-1, *b.shape[1:]))


def polyfit(x, y, degree):
    getcontext().prec = 300
    powers = np.array([[math.prod([t] * k, start=ONE) for k in range(degree, -1, -1)] for t in lift(x)])
    return lower(eliminate(powers.conj().T.dot(powers), powers.conj().T.dot(lift(y[:, None])))[1])[:, 0]


def characteristic_polynomial(h):
    """Lowest power first: elimination to Hessenberg form, and then expansion along each last column."""
    n = len(h)
    for k in range(1, n - 1):
        p = max(range(k, n), key=lambda i: abs(h[i, k - 1]))
        h[[k, p]] = h[[p, k]]
        h[:, [k, p]] = h[:, [p, k]]
        for i in range(k + 1, n):
            if abs(h[i, k - 1]):
                ratio = h[i, k - 1] / h[k, k - 1]
                h[i] = h[i] - h[k] * ratio
                h[:, k] = h[:, k] + h[:, i] * ratio
    minors = [np.array([ONE])]
    for k in range(n):
        minor, chain = np.append(ZERO, minors[k]), ONE
        for i in range(k, -1, -1):
            minor[: i + 1] = minor[: i + 1] - minors[i] * (chain * h[i, k])
            chain = chain * h[i, i - 1]
        minors.append(minor)
    return list(minors[n])


def starting_points(p):
    """Points on circles of about the roots' sizes, from the Newton polygon (Bini, 1996)."""
    logs = {k: float(abs(c).log10()) for k, c in enumerate(p) if abs(c)}
    points, k = [], 0
    while k < len(p) - 1:
        end = max((j for j in logs if j > k), key=lambda j: ((logs[j] - logs[k]) / (j - k), j))
        radius = Z(Decimal(10) ** Decimal((logs[k] - logs[end]) / (end - k)))
        points += [radius * lift(cmath.rect(1, 2 * math.pi * j / (end - k) + 0.7 + k)) for j in range(end - k)]
        k = end
    return points


def polynomial_roots(p):
    """By Aberth's (1973) iteration, for coefficients with the lowest power first."""
    if not abs(p[0]):
        return [ZERO, *polynomial_roots(p[1:])]
    with localcontext() as context:
        # A root that is repeated k times keeps only one in k of the digits.
        context.prec = 25 * len(p) + 30 if len(p) < 14 else 70
        p = [c + ZERO for c in p]
        roots = starting_points(p)
        moving = set(range(len(roots)))
        for _ in range(500):
            for i in sorted(moving):
                z, value, slope = roots[i], ZERO, ZERO
                for c in reversed(p):
                    value, slope = value * z + c, slope * z + value
                repulsion = sum((ONE / (z - w) for j, w in enumerate(roots) if j != i), ZERO)
                step = value / (slope - value * repulsion)
                roots[i] = z - step
                if abs(step) <= abs(z) * Decimal("1e-19"):
                    moving.remove(i)
            if not moving:
                return roots
    raise ArithmeticError("the reference roots did not converge")


def roots(p):
    getcontext().prec = 110
    return lower(polynomial_roots(list(lift(p[::-1]))))


def eigenvalues(a, b=None):
    set_precision(a, *([] if b is None else [b]), times=2)
    if b is None:
        if len(a) > 20:
            # These are Hessenberg already, so nothing is lost to elimination.
            getcontext().prec = 100
        return lower(polynomial_roots(characteristic_polynomial(lift(a))))
    # A singular b has infinite eigenvalues, which are zeros of the pair in the other order.
    inverses = polynomial_roots(characteristic_polynomial(eliminate(lift(a), lift(b))[1]))
    return np.array([complex(ONE / z) if abs(z) else np.inf for z in inverses], complex)


def singular_values(a):
    set_precision(a, times=2)
    m = lift(a if len(a) >= len(a.T) else a.T)
    squares = polynomial_roots(characteristic_polynomial(m.conj().T.dot(m)))
    return np.array(sorted((float(abs(z.re).sqrt()) for z in squares), reverse=True))


def expm(a):
    """Taylor's series at a tiny multiple of a, squared back."""
    getcontext().prec = 80
    n, is_complex = len(a), np.iscomplexobj(a)
    real = np.block([[a.real, -a.imag], [a.imag, a.real]]) if is_complex else a
    halvings = 12 + max(0, int(np.log2(max(np.abs(np.linalg.eigvals(np.abs(a))).max(), 1))))
    x = np.frompyfunc(Decimal, 1, 1)(real) / Decimal(2**halvings)
    total = term = np.frompyfunc(Decimal, 1, 1)(np.eye(len(real)))
    for k in range(1, 14 + n):
        term = term.dot(x) / k
        total = total + term
    for _ in range(halvings):
        total = total.dot(total)
    total = total.astype(float)
    return total[:n, :n] + 1j * total[n:, :n] if is_complex else total
