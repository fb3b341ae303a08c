"""Answers in arithmetic of hundreds of digits, by textbook methods that share nothing with either contestant."""

import cmath
import math

import gmpy2
import numpy as np
from gmpy2 import mpc, mpfr

ZERO, ONE = mpfr(0), mpfr(1)
lift = np.frompyfunc(lambda x: mpc(x) if x.imag else mpfr(x.real), 1, 1)
conjugate = np.frompyfunc(lambda x: x.conjugate(), 1, 1)


def lower(a):
    return np.array(a).astype(complex)


def use_digits(digits):
    gmpy2.get_context().precision = int(digits * math.log2(10))


def set_precision(*arrays, times=1):
    """Enough digits that rounding is far below the smallest element."""
    logs = [np.log10(np.abs(a[a != 0])) for a in arrays if a.any()]
    use_digits(times * (120 + sum(np.ptp(log) for log in logs)))


def size(x):
    return abs(x.real) + abs(x.imag)


def eliminate(a, b):
    """The determinant of a and the solution of a x = b, by Gauss and Jordan. There is no solution if that is 0."""
    n, m, det = len(a), np.hstack([a, b]), ONE
    for k in range(n):
        p = max(range(k, n), key=lambda i: size(m[i, k]))
        if m[p, k] == 0:
            return ZERO, None
        m[[k, p]] = m[[p, k]]
        det = det * m[k, k] * (1 if p == k else -1)
        m[k, k:] = m[k, k:] * (1 / m[k, k])
        for i in range(n):
            if i != k and m[i, k] != 0:
                m[i, k:] = m[i, k:] - m[k, k:] * m[i, k]
    return det, m[:, n:]


def solve(a, b):
    set_precision(a, b)
    return lower(eliminate(lift(a), lift(b.reshape(len(b), -1)))[1]).reshape(b.shape)


def slogdet(a):
    set_precision(a)
    det = eliminate(lift(a), lift(a[:, :0]))[0]
    return complex(det / abs(det)), float(gmpy2.log(abs(det))), complex(det)


def pseudo_solve(left, right, b):
    """The shortest best solution for the matrix left @ right, whose factors have full rank. Either may be None."""
    set_precision(*(m for m in (left, right) if m is not None), times=2)
    x = lift(b.reshape(len(b), -1))
    if left is not None:
        adjoint = lift(left.conj().T)
        x = eliminate(adjoint.dot(lift(left)), adjoint.dot(x))[1]
    if right is not None:
        adjoint = lift(right.conj().T)
        x = adjoint.dot(eliminate(lift(right).dot(adjoint), x)[1])
    return lower(x).reshape((-1, *b.shape[1:]))


def polyfit(x, y, degree):
    use_digits(300)
    powers = np.array([[t**k for k in range(degree, -1, -1)] for t in lift(x)])
    adjoint = conjugate(powers).T
    return lower(eliminate(adjoint.dot(powers), adjoint.dot(lift(y[:, None])))[1])[:, 0]


def characteristic_polynomial(h):
    """Lowest power first: elimination to Hessenberg form, and then expansion along each last column."""
    n = len(h)
    for k in range(1, n - 1):
        p = max(range(k, n), key=lambda i: size(h[i, k - 1]))
        h[[k, p]] = h[[p, k]]
        h[:, [k, p]] = h[:, [p, k]]
        for i in range(k + 1, n):
            if h[i, k - 1] != 0:
                ratio = h[i, k - 1] / h[k, k - 1]
                h[i, k:] = h[i, k:] - h[k, k:] * ratio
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
    logs = {k: float(gmpy2.log(size(c))) for k, c in enumerate(p) if c != 0}
    points, k = [], 0
    while k < len(p) - 1:
        end = max((j for j in logs if j > k), key=lambda j: ((logs[j] - logs[k]) / (j - k), j))
        radius = gmpy2.exp((logs[k] - logs[end]) / (end - k))
        points += [radius * cmath.rect(1, 2 * math.pi * j / (end - k) + 0.7 + k) for j in range(end - k)]
        k = end
    return points


def polynomial_roots(p):
    """By Aberth's (1973) iteration, for coefficients with the lowest power first."""
    if p[0] == 0:
        return [ZERO, *polynomial_roots(p[1:])]
    # A root that is repeated k times keeps only one in k of the digits.
    use_digits(25 * len(p) + 30 if len(p) < 14 else 150)
    p = [c + ZERO for c in p]
    roots = starting_points(p)
    moving = set(range(len(roots)))
    for _ in range(500):
        for i in sorted(moving):
            z, value, slope = roots[i], ZERO, ZERO
            for c in reversed(p):
                value, slope = value * z + c, slope * z + value
            repulsion = sum(1 / (z - w) for j, w in enumerate(roots) if j != i)
            step = value / (slope - value * repulsion)
            roots[i] = z - step
            if size(step) <= size(z) * 1e-19:
                moving.remove(i)
        if not moving:
            return roots
    raise ArithmeticError("the reference roots did not converge")


def roots(p):
    use_digits(110)
    return lower(polynomial_roots(list(lift(p[::-1]))))


def spectrum(m):
    p, centre = characteristic_polynomial(m.copy()), m.trace() / len(m)
    if not size(p[0]) > (size(centre) / 10) ** len(m):
        return polynomial_roots(p)
    # The roots are all of about one size, and may be clustered. Seen from their centre, they are far apart.
    return [z + centre for z in polynomial_roots(characteristic_polynomial(m - lift(np.eye(len(m))) * centre))]


def eigenvalues(a, b=None):
    set_precision(a, *([] if b is None else [b]), times=2)
    if b is None:
        return lower(spectrum(lift(a)))
    # Each column of zeros in b is an infinite eigenvalue, and a zero of the pair in the other order.
    inverses, infinite = sorted(spectrum(eliminate(lift(a), lift(b))[1]), key=size), (~b.any(axis=0)).sum()
    return np.array([np.inf] * infinite + [complex(1 / z) for z in inverses[infinite:]], complex)


def tridiagonal(m):
    """The diagonal, and the squared moduli beside it, that reflections leave of a Hermitian matrix."""
    diagonal, squares = [m[0, 0].real], [ZERO]
    while len(m) > 1:
        v, m = m[1:, 0].copy(), m[1:, 1:]
        squares.append(conjugate(v).dot(v).real)
        if squares[-1]:
            v[0] += gmpy2.sqrt(squares[-1]) * (v[0] / abs(v[0]) if v[0] != 0 else 1)
            row = conjugate(v) * (2 / conjugate(v).dot(v))
            m = m - np.outer(v, row.dot(m))
            m = m - np.outer(m.dot(v), row)
        diagonal.append(m[0, 0].real)
    return list(zip(diagonal, squares))


def singular_values(a):
    """By bisection on the exponent, since those of a companion matrix are repeated too often for Aberth's iteration."""
    set_precision(a, times=2)
    m = a if len(a) >= len(a.T) else a.T
    rows = tridiagonal(lift(m.conj().T).dot(lift(m)))

    def count_below(square):
        count, pivot = 0, ONE
        for d, e in rows:
            pivot = d - square - e / pivot
            count += pivot < 0
        return count

    def value(rank):
        low, high = mpfr("1e-400"), mpfr("1e400")
        for _ in range(72):
            middle = gmpy2.sqrt(low * high)
            low, high = (low, middle) if count_below(middle * middle) > rank else (middle, high)
        return float(high)

    return np.array([value(rank) for rank in reversed(range(len(rows)))])


def expm(a):
    """Taylor's series at a tiny multiple of a, squared back."""
    use_digits(80)
    halvings = 12 + max(0, int(np.log2(max(np.abs(np.linalg.eigvals(np.abs(a))).max(), 1))))
    x = lift(a) / 2**halvings
    total = term = lift(np.eye(len(a)))
    for k in range(1, 14 + len(a)):
        term = term.dot(x) / k
        total = total + term
    for _ in range(halvings):
        total = total.dot(total)
    return lower(total)
