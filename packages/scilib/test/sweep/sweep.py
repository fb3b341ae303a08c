"""`sweep.py calls FIRST END ORDER` lists the calls for those seeds as JSON, and `judge` in its place reads our results.

An ORDER of 0 gives small matrices of several orders.
"""

import json
import sys
import warnings

import numpy as np
from families import hermitian
from problems import problems

EPSILON = np.finfo(float).eps
# LAPACK can be lucky in one element of a solution, so it is also run on copies with each element moved by up to one rounding error.
NEIGHBOURS = 4


def encode(value):
    if not isinstance(value, np.ndarray):
        return value
    return {"re": value.real.tolist(), "im": value.imag.tolist()} if np.iscomplexobj(value) else value.tolist()


def decode(value):
    if not isinstance(value, dict):
        return np.array(value, float)
    if "re" not in value:
        return {key: decode(part) for key, part in value.items()}
    joined = decode(value["re"]).astype(complex)
    joined.imag = decode(value["im"])
    return joined


def nudged(value, rng):
    if not isinstance(value, np.ndarray):
        return value
    moved = value * (1 + EPSILON * rng.uniform(-1, 1, value.shape))
    return hermitian(moved) if value.ndim == 2 and np.array_equal(value, value.conj().T) else moved


def errors_of(problem, result):
    """An error of 1 is no digit right, and nothing is worse."""
    return np.clip(np.nan_to_num(np.asarray(problem.measure(result), float), nan=1), EPSILON, 1)


def peer_errors(problem, args):
    try:
        result = problem.peer(*args)
    except (np.linalg.LinAlgError, ValueError, OverflowError):
        return np.ones(1)
    return errors_of(problem, result)


def judge(seed, problem, outcome):
    rng = np.random.default_rng(seed)
    alone = nearby = peer_errors(problem, problem.args)
    for _ in range(NEIGHBOURS):
        nearby = np.maximum(nearby, peer_errors(problem, [nudged(arg, rng) for arg in problem.args]))
    row = {"name": problem.name, "family": problem.family, "seed": seed, "theirs": alone.max(), "nearby": nearby.max()}
    if "thrown" in outcome:
        return {**row, "thrown": outcome["thrown"]}
    ours = errors_of(problem, decode(outcome["result"]))
    return {**row, "ours": ours.max(), "ratioNearby": (ours / nearby).max(), "ratioOfEach": (ours / alone).max()}


def main(task, first, end, large_order):
    warnings.simplefilter("ignore")
    listed = problems(range(int(first), int(end)), int(large_order))
    if task == "calls":
        return [{"name": problem.name, "args": [encode(arg) for arg in problem.args]} for _, problem in listed]
    return [judge(seed, problem, outcome) for (seed, problem), outcome in zip(listed, json.load(sys.stdin), strict=True)]


if __name__ == "__main__":
    json.dump(main(*sys.argv[1:]), sys.stdout, allow_nan=False)
