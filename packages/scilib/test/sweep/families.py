"""Seeded families of hard matrices, real or complex."""

import numpy as np
import scipy.linalg as sl


class Families:
    def __init__(self, seed, is_complex, large_order=None):
        self.rng = np.random.default_rng(seed)
        self.is_complex = is_complex
        self.large_order = large_order

    def order(self, low=3, high=9):
        return self.large_order or int(self.rng.integers(low, high))

    def random(self, *shape):
        real = self.rng.standard_normal(shape)
        return real + 1j * self.rng.standard_normal(shape) if self.is_complex else real

    def unitary(self, n):
        return np.linalg.qr(self.random(n, n))[0]

    def units(self, n, decades):
        return 10.0 ** self.rng.uniform(-decades, decades, n)

    def span(self):
        return self.rng.choice([4, 10, 40, 150])

    def turned(self, a):
        """Complex by a diagonal unitary similarity, if need be."""
        phases = np.exp(1j * self.rng.uniform(0, 6, len(a))) if self.is_complex else np.ones(len(a))
        return phases[:, None] * a * phases.conj()

    def polynomial(self, n):
        roots = -(10.0 ** self.rng.uniform(-min(8, 250 / n), 0, n))
        return np.poly(roots * np.exp(1j * self.rng.uniform(-1, 1, n)) if self.is_complex else roots)

    def grades(self, n):
        return 10.0 ** (-self.rng.uniform(1, 4) * min(1, 10 / n) * np.arange(n))

    def general(self):
        """Square matrices, by the names of their families."""
        n = self.order()
        sine, grades, similarity = self.rng.uniform(0.02, 0.3), self.grades(n), self.units(n, self.span())
        cluster = 1 + 10.0 ** self.rng.uniform(-14, -6) * self.random(n)
        q, basis = self.unitary(n), self.random(n, n)
        jordan = np.eye(n) * self.rng.choice([1, 1e-3]) + np.diag(self.rng.uniform(size=n - 1) < 0.7, 1)
        sparse = self.sparse(n)
        return {
            "companion": sl.companion(self.polynomial(self.order(3, 13))),
            "companion, turned over": sl.companion(self.polynomial(n)).T[::-1, ::-1],
            "graded down": grades[:, None] * self.random(n, n) * grades,
            "graded up": (grades[:, None] * self.random(n, n) * grades)[::-1, ::-1],
            "graded Hessenberg": np.triu(grades[:, None] * self.random(n, n), -1),
            "Kahan": self.turned(self.kahan(n, sine)),
            "clustered": q @ np.diag(cluster) @ q.conj().T,
            "defective": basis @ jordan @ np.linalg.inv(basis),
            "scaled by a similarity": similarity[:, None] * self.random(n, n) / similarity,
            "scaled rows": self.units(n, self.span())[:, None] * self.random(n, n),
            "scaled columns": self.random(n, n) * self.units(n, self.span()),
            "scaled rows and columns": self.both_ways(self.random(n, n)),
            "scaled and sparse": self.both_ways(sparse),
        }

    def sparse(self, n):
        return self.random(n, n) * (self.rng.uniform(size=(n, n)) < min(0.3, 3 / n)) + np.diag(self.random(n))

    @staticmethod
    def kahan(n, sine):
        return sine ** np.arange(n)[:, None] * (np.eye(n) - np.sqrt(1 - sine**2) * np.triu(np.ones((n, n)), 1))

    def both_ways(self, a):
        span = self.span()
        return self.units(len(a), span)[:, None] * a * self.units(len(a.T), span)

    def definite(self, n):
        g = self.random(n, n)
        return hermitian(g @ g.conj().T / n + np.eye(n))

    def self_adjoint(self):
        n = self.order(2, 10)
        grades, units, q = self.grades(n), self.units(n, self.span()), self.unitary(n)
        kahan = self.turned(self.kahan(n, self.rng.uniform(0.2, 0.6)))
        families = {
            "graded down": grades[:, None] * self.definite(n) * grades,
            "graded up": (grades[:, None] * self.definite(n) * grades)[::-1, ::-1],
            "graded and indefinite": grades[:, None] * self.random(n, n) * grades,
            "graded tridiagonal": np.triu(np.tril(grades[:, None] * self.random(n, n) * grades, 1), -1),
            "Kahan": kahan @ kahan.conj().T,
            "clustered": q @ np.diag(1 + 10.0 ** self.rng.uniform(-14, -6) * self.rng.standard_normal(n)) @ q.conj().T,
            "scaled and definite": units[:, None] * self.definite(n) * units,
            "scaled rows and columns": units[:, None] * self.random(n, n) * units,
            "scaled and sparse": units[:, None] * self.sparse(n) * units,
        }
        return {name: hermitian(a) for name, a in families.items()}

    def pairs(self):
        general = self.general()
        pairs = {f"{name}, with I": (a, np.eye(len(a))) for name, a in general.items()}
        for name in ("graded down", "graded up", "Kahan", "scaled rows", "scaled columns", "scaled and sparse"):
            a = general[name]
            pairs[f"{name}, as A"] = (a, self.random(*a.shape))
            pairs[f"{name}, as B"] = (self.random(*a.shape), a)
        n, span = self.order(), self.span()
        rows, columns = self.units(n, span)[:, None], self.units(n, span)
        pairs["scaled alike"] = tuple(rows * self.random(n, n) * columns for _ in "ab")
        pairs["singular B"] = (self.random(n, n), self.random(n, n) * (np.arange(n) != 1))
        return pairs


def hermitian(a):
    return np.tril(a, -1) + np.tril(a, -1).conj().T + np.diag(a.diagonal().real)


def wilkinson(n):
    """Partial pivoting doubles its last column at every step."""
    a = np.eye(n) - np.tril(np.ones((n, n)), -1)
    a[:, -1] = 1
    return a
