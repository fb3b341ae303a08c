"""How wrong a result is. Each measure gives an array of relative errors, which are judged one by one."""

import numpy as np
from scipy.optimize import linear_sum_assignment

TINY = 1e-300


def each(found, exact):
    """Of each element beside itself. An exact 0 is measured beside the largest; one out of range is not judged."""
    found, exact = np.ravel(found), np.ravel(exact)
    sizes = np.abs(exact)
    errors = np.abs(found - exact) / np.where(sizes == 0, sizes.max(), np.maximum(sizes, TINY))
    return np.where(np.isfinite(exact), errors, 0)


def whole(found, exact):
    """Of the largest error beside the largest element."""
    return np.array([np.abs(np.asarray(found) - exact).max() / max(np.abs(exact).max(), TINY)])


def matched(found, exact):
    """Of each eigenvalue beside itself, when they are paired off as well as can be."""
    errors = np.array([each(np.full(len(exact), value), exact) for value in found]).T
    errors[np.isinf(exact)] = np.abs(exact[np.isfinite(exact)]).max() / np.abs(found)
    errors = np.nan_to_num(errors, nan=1e300, posinf=1e300)
    return errors[linear_sum_assignment(np.log(np.clip(errors, 1e-17, 10)) + 100 * np.minimum(errors, 1))]


def residuals(a, b, values, vectors):
    """Of A x = λ B x beside the norms of A and B, at worst."""
    size_a, size_b = np.abs(a).max(), np.abs(b).max()
    ratios = values.astype(np.clongdouble) * size_b / size_a
    is_large = ~(np.abs(ratios) <= 1)
    alpha, beta = np.where(is_large, 1, ratios), np.where(np.isinf(values), 0, np.where(is_large, 1 / ratios, 1))
    x = vectors / np.abs(vectors).max(axis=0)
    return np.array([float(np.abs((a / size_a) @ x * beta - (b / size_b) @ x * alpha).max())])


def rebuilt(a, *factors):
    product = factors[0].astype(np.clongdouble)
    for factor in factors[1:]:
        product = product @ factor
    return whole(product, a).astype(float)


def orthonormal(q):
    return whole(q.conj().T @ q, np.eye(len(q.T)))
