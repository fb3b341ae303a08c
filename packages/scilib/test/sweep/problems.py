"""The calls of the sweep. Each has LAPACK's way to the same result, and a measure that serves for both."""

from collections import namedtuple
from functools import cache, partial

import exact
import numpy as np
import scipy.linalg as sl
from families import Families, hermitian, wilkinson
from measures import each, matched, orthonormal, rebuilt, residuals, whole

Problem = namedtuple("Problem", "name family args peer measure")


def later(function, *args):
    """The exact answers take the time, and are not needed to list the calls."""
    return cache(partial(function, *args))


def against(measure, answer):
    return lambda found: measure(found, answer())


def eigenproblems(f):
    def peer(*matrices):
        return dict(zip(("values", "vectors"), sl.eig(*matrices) if matrices[1:] else np.linalg.eig(*matrices)))

    def measure(a, b, answer, found):
        return np.append(matched(found["values"], answer()), residuals(a, b, found["values"], found["vectors"]))

    for family, a in f.general().items():
        judge = partial(measure, a, np.eye(len(a)), later(exact.eigenvalues, a))
        for name in ("eig", "cg" if f.is_complex else "rg"):
            yield Problem(name, family, [a], peer, judge)
    for family, (a, b) in f.pairs().items():
        judge = partial(measure, a, b, later(exact.eigenvalues, a, b))
        for name in ["eig of a pair"] + ["rgg"] * (not f.is_complex):
            yield Problem(name, family, [a, b], peer, judge)
    for family, p in {
        "companion": f.polynomial(f.order(3, 16)),
        "clustered": np.poly(1 + 1e-3 * f.random(4)),
        "scaled coefficients": f.random(7) * f.units(7, f.span()),
    }.items():
        yield Problem("roots", family, [p], np.roots, against(matched, later(exact.roots, p)))


def self_adjoint_problems(f):
    def peer(*matrices):
        return dict(zip(("values", "vectors"), sl.eigh(*matrices) if matrices[1:] else np.linalg.eigh(*matrices)))

    def measure(a, b, answer, found):
        values, x = found["values"], found["vectors"]
        errors = each(values, np.sort(answer().real)), residuals(a, b, values, x), whole(x.conj().T @ b @ x, np.eye(len(a)))
        return np.concatenate(errors)

    for family, a in f.self_adjoint().items():
        n = len(a)
        judge = partial(measure, a, np.eye(n), later(exact.eigenvalues, a))
        for name in ["eigh"] + ["rs"] * (not f.is_complex):
            yield Problem(name, family, [a], peer, judge)
        units = np.sqrt(np.abs(a.diagonal()))
        for kind, b in {"": f.definite(n), ", B alike": hermitian(units[:, None] * f.definite(n) * units)}.items():
            yield Problem("eigh of a pair", family + kind, [a, b], peer, partial(measure, a, b, later(exact.eigenvalues, a, b)))
        if family in ("graded down", "graded up", "clustered", "scaled and definite"):
            scaled = lambda found, a=a, u=units: rebuilt(a / u / u[:, None], found["l"] / u[:, None], found["l"].conj().T / u)
            yield Problem("cholesky", family, [a], lambda a: {"l": np.linalg.cholesky(a)}, scaled)


def singular_problems(f):
    def peer(a):
        u, s, vh = np.linalg.svd(a, full_matrices=False)
        # LAPACK's values alone come from a more accurate method than those that go with vectors.
        return {"u": u, "s": np.linalg.svd(a, compute_uv=False), "v": vh.conj().T}

    def measure(a, answer, found):
        u, s, v = found["u"], found["s"], found["v"]
        return np.concatenate([each(s, answer()), rebuilt(a, u, np.diag(s), v.conj().T), orthonormal(u), orthonormal(v)])

    n = f.order()
    shapes = {
        "tall and scaled": f.both_ways(f.random(2 * n, n)),
        "wide and scaled": f.both_ways(f.random(n, n + 2)),
        "graded bidiagonal": np.diag(f.random(n) * f.units(n, 6)) + np.diag(f.random(n - 1) * f.units(n - 1, 6), 1),
    }
    for family, a in {**f.general(), **shapes}.items():
        values = later(exact.singular_values, a)
        for name in ("svd", "csvdc" if f.is_complex else "ssvdc"):
            yield Problem(name, family, [a, {"full": False}], lambda a, _: peer(a), partial(measure, a, values))
        yield Problem("cond", family, [a], np.linalg.cond, against(each, lambda s=values: s()[0] / s()[-1]))
        for order, answer in {2: lambda s=values: s()[0], -2: lambda s=values: s()[-1], "nuc": lambda s=values: s().sum()}.items():
            yield Problem("norm", family, [a, order], np.linalg.norm, against(each, answer))
        for order in ("fro", 1, -1):
            answer = later(np.linalg.norm, a.astype(np.clongdouble), order)
            yield Problem("norm", family, [a, order], np.linalg.norm, against(each, answer))
        rank = lambda s=values, a=a: (s() > s()[0] * max(a.shape) * np.finfo(float).eps).sum()
        yield Problem("matrixRank", family, [a], np.linalg.matrix_rank, against(each, rank))
        yield from factorisations(family, a)


def factorisations(family, a):
    def lu(a):
        p, l, u = sl.lu(a)
        return {"l": l, "u": u, "permutation": p.argmax(axis=0)}

    def qr(a, options):
        found = sl.qr(a, mode="economic", pivoting=options["pivot"])
        return dict(zip(("q", "r", "permutation"), (*found, np.arange(len(a.T)))))

    def qr_measure(found):
        columns = a[:, found["permutation"].astype(int)]
        sizes = np.abs(columns).max(axis=0)
        return np.append(rebuilt(columns / sizes, found["q"], found["r"] / sizes), orthonormal(found["q"]))

    yield Problem("lu", family, [a], lu, lambda found: rebuilt(a[found["permutation"].astype(int)], found["l"], found["u"]))
    for pivot in (False, True):
        yield Problem("qr", family, [a, {"pivot": pivot}], qr, qr_measure)
    yield Problem("transpose", family, [a], np.transpose, against(each, lambda: a.T))
    b = a.conj().T / np.abs(a).max()
    yield Problem("matmul", family, [a, b], np.matmul, against(each, lambda: a.astype(np.clongdouble) @ b))


def systems(f):
    def slogdet_measure(answer, found):
        sign, log, _ = answer()
        return np.array([abs(found["sign"] - sign), abs(found["logAbsDet"] - log) / max(1, abs(log))])

    for family, a in {**f.general(), "pivot growth": f.turned(wilkinson(f.order(20, 40)))}.items():
        n = len(a)
        for b in (f.random(n), a @ f.random(n)):
            judge = against(each, later(exact.solve, a, b))
            yield Problem("solve", family, [a, b], np.linalg.solve, judge)
            yield Problem("factorize", family, [a, b], lambda a, b: sl.lu_solve(sl.lu_factor(a), b), judge)
        answer = later(exact.slogdet, a)
        yield Problem("det", family, [a], np.linalg.det, against(each, lambda answer=answer: answer()[2]))
        peer = lambda a: dict(zip(("sign", "logAbsDet"), np.linalg.slogdet(a)))
        yield Problem("slogdet", family, [a], peer, partial(slogdet_measure, answer))
        if n < 20:
            inverse = later(exact.solve, a, np.eye(n))
            yield Problem("inv", family, [a], np.linalg.inv, against(each, inverse))
            answer = lambda a=a, inverse=inverse: np.linalg.norm(a, 1) * np.linalg.norm(inverse(), 1)
            yield Problem("cond", family, [a, 1], np.linalg.cond, against(each, answer))
    for lower, upper in ((1, 1), (2, 3), (0, 2), (2, 0)):
        n = f.order(6, 20)
        band = np.triu(np.tril(f.random(n, n), upper), -lower)
        for family, a in {"random": band, "scaled rows and columns": f.both_ways(band)}.items():
            b = a @ f.random(n)
            ab = np.array([np.pad(a.diagonal(k), (max(k, 0), max(-k, 0))) for k in range(upper, -lower - 1, -1)])
            judge = against(each, later(exact.solve, a, b))
            yield Problem("solveBanded", family, [[lower, upper], ab, b], sl.solve_banded, judge)
            if lower == upper:
                peer = lambda *args: sl.get_lapack_funcs("gtsv", args)(*args)[3]
                yield Problem("solveTridiagonal", family, [a.diagonal(-1), a.diagonal(), a.diagonal(1), b], peer, judge)


def least_squares(f):
    def peer(a, b):
        x, _, rank, _ = np.linalg.lstsq(a, b, rcond=None)
        return {"x": x, "rank": rank}

    def measure(rank, answer, found):
        return np.append(whole(found["x"], answer()), abs(found["rank"] - rank))

    def null_measure(a, rank, found):
        if found.shape != (len(a.T), len(a.T) - rank):
            return np.ones(2)
        return np.append(np.abs(a @ found).max() / np.abs(a).max(), orthonormal(found))

    n = f.order()
    times = 1.7e12 + 864e5 * np.arange(3 * n)
    whole_numbers = lambda *shape: np.round(8 * f.random(*shape))
    # Each is a product of factors of full rank that has no rounding errors.
    for family, (left, right) in {
        "timestamps": (np.column_stack([np.ones(3 * n), times]), None),
        "Kahan": (np.vstack([f.turned(f.kahan(n, 0.3)), np.zeros((2, n))]), None),
        "graded down": (f.random(2 * n, n) * f.grades(n), None),
        "scaled columns": (f.random(2 * n, n) * f.units(n, f.span()), None),
        "scaled rows": (f.units(2 * n, 3)[:, None] * f.random(2 * n, n), None),
        "wide": (None, f.random(n, 2 * n)),
        "wide, scaled columns": (None, f.random(n, 2 * n) * f.units(2 * n, 4)),
        "deficient": (whole_numbers(2 * n, n - 1), whole_numbers(n - 1, n + 1)),
        "deficient, scaled columns": (whole_numbers(2 * n, n - 1), whole_numbers(n - 1, n + 1) * 2.0 ** f.rng.integers(-20, 20, n + 1)),
        "timestamps twice": (np.column_stack([np.ones(3 * n), times]), np.array([[1.0, 0, 0], [0, 1, 1]])),
    }.items():
        a = left if right is None else right if left is None else left @ right
        rank, b = len(right) if left is None else len(left.T), f.random(len(a))
        yield Problem("lstsq", family, [a, b], peer, partial(measure, rank, later(exact.pseudo_solve, left, right, b)))
        yield Problem("pinv", family, [a], sl.pinv, against(whole, later(exact.pseudo_solve, left, right, np.eye(len(a)))))
        if rank < len(a.T):
            yield Problem("nullSpace", family, [a], sl.null_space, partial(null_measure, a, rank))
    for family, (x, degree) in {
        "timestamps": (times, f.order(1, 3)),
        "high degree": (np.linspace(0, 1, 30), f.order(6, 13)),
        "scaled": (f.random(12) * f.units(1, 40), 3),
    }.items():
        y = f.random(len(x))
        yield Problem("polyfit", family, [x, y, degree], np.polyfit, against(each, later(exact.polyfit, x, y, degree)))


def exponentials(f):
    n, general = f.order(2, 7), f.general()
    rates = np.abs(f.random(n, n)) * f.units(n, 3)
    for family, a in {
        **{name: general[name] for name in ("companion", "graded down", "Kahan", "defective", "scaled by a similarity")},
        "small": f.random(n, n) * 10.0 ** f.rng.uniform(-4, 0),
        "large": 30 * f.random(n, n),
        "stiff": f.turned(rates - np.diag(rates.sum(axis=0))),
        "triangular": np.triu(f.random(n, n), 1) * 1e6 - np.diag(f.units(n, 3)),
        "decay chain": f.turned((np.eye(n, k=-1) - np.eye(n)) * f.units(n, 6)),
    }.items():
        yield Problem("expm", family, [a], sl.expm, against(whole, later(exact.expm, a)))


def signals(f):
    def wide(*arrays):
        return (x.astype(np.clongdouble) for x in arrays)

    def fourier(x, sign):
        k = np.arange(len(x), dtype=np.longdouble)
        return np.exp(sign * 8j * np.arctan(np.longdouble(1)) * (np.outer(k, k) % len(x)) / len(x)) @ x

    for family, span in {"random": 0, "scaled": f.span()}.items():
        x, v = (f.random(n) * f.units(n, span) for n in (f.order(2, 200), f.order(1, 40)))
        a, n = f.both_ways(f.random(f.order(1, 20), f.order(1, 20))), len(x)
        for name, args, answer in (
            ("fft", [x + 0j], lambda x=x: fourier(x, -1)),
            ("ifft", [x + 0j], lambda x=x: fourier(x, 1) / len(x)),
            ("rfft", [x.real], lambda x=x: fourier(x.real, -1)[: len(x) // 2 + 1]),
            ("irfft", [x + 0j], lambda x=x: fourier(np.append(x, x[-2:0:-1].conj()), 1).real / (2 * len(x) - 2)),
            ("fft2", [a], lambda a=a: fourier(fourier(a, -1).T, -1).T),
            ("ifft2", [a], lambda a=a: fourier(fourier(a, 1).T, 1).T / a.size),
        ):
            yield Problem(name, family, args, getattr(np.fft, name), against(whole, answer))
        for name, args in (("fftshift", [x]), ("fftshift", [a]), ("ifftshift", [x]), ("ifftshift", [a]), ("fftfreq", [n, 0.1]), ("rfftfreq", [n, 0.1])):
            yield Problem(name, family, args, getattr(np.fft, name), against(each, later(getattr(np.fft, name), *args)))
        for name in ("convolve", "correlate"):
            for mode in ("full", "same", "valid"):
                for p, q in ((x, v), (v, x)):
                    peer = lambda p, q, options, name=name: getattr(np, name)(p, q, options["mode"])
                    answer = later(getattr(np, name), *wide(p, q), mode)
                    yield Problem(name, family, [p, q, {"mode": mode}], peer, against(each, answer))
                    yield Problem(name, family, [p, q, {"mode": mode, "method": "fft"}], peer, against(partial(beside, p, q), answer))
        for order in (0, 1, 2, 3, -1.5):
            yield Problem("norm", family, [x, order], np.linalg.norm, against(each, later(np.linalg.norm, *wide(x), order)))


def beside(p, q, found, answer):
    return np.array([np.abs(found - answer).max() / (np.abs(p).max() * np.abs(q).max())])


def problems(seeds, large_order):
    groups = (eigenproblems, self_adjoint_problems, singular_problems, systems, least_squares, exponentials, signals)
    for seed in seeds:
        # The exact answers of the last three take too long at a large order.
        for k, group in enumerate(groups[:4] if large_order else groups):
            for problem in group(Families([seed, k], seed % 2 == 1, large_order)):
                yield seed, problem
