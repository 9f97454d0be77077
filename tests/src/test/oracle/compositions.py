"""Writes reference/compositions.jsonl: the oracle's values for stacked transformations.

    python3 compositions.py > ../resources/reference/compositions.jsonl
"""
import json

import mpmath as mp

import oracle

PAIRS = [[0.3, 0.7], [0.93, 0.88], [1e-9, 3e-8], [1 - 2e-9, 1 - 1e-8], [1e-5, 0.9999]]
MODELS = [
    ("outer(inner(frank(3),sine(1.5)),geometric(3))", 2),
    ("inner(outer(bb8(4,0.6),power(1.3)),logarithmic(40))", 2),
    ("outer(joe(2),exponential(-2))", 2),
    ("inner(clayton(-0.4),exponential(30))", 2),
    ("distort(survival(bb1(0.7,1.4)),exponential(2))", 2),
    ("distort(mix([0.4,0.6],clayton(-0.5),fgm(1)),power(0.7))", 2),
    ("survival(distort(klein(exp_decay,-1,0.8),sine(1)))", 2),
    ("power_mean(gumbel(1.5),gumbel(3),0.3,1e-9)", 2),
    ("power_mean(clayton(-0.3),frank(2),0.5,2)", 2),
    ("power_mean(clayton(1),clayton(1.5),0.4,-1.2)", 2),
    ("mix([0.001,0.999],frank(-4),clayton(300))", 2),
    ("klein(capped_reciprocal(0.3),0.5,-1)", 2),
    ("klein(one_minus_power(1),-2,-1)", 2),
    ("klein(logarithm,-2,1)", 2),
    ("bb1(1e-9,40)", 2),
    ("bb6(30,20)", 2),
    ("bb7(25,1e-8)", 2),
    ("bb8(400,0.01)", 2),
    ("bb8(6,0.999999)", 2),
    ("power_mean(gumbel(2),gumbel(3),0.5,0)", 4),
    ("power_mean(clayton(1),frank(3),0.5,1.2)", 3),
    ("distort(mix([0.5,0.5],joe(2),clayton(1)),sine(1))", 4),
    ("outer(joe(1.5),power(7))", 12),
    ("outer(amh(0.8),power(1.0001))", 40),
    ("inner(gumbel(2),logarithmic(3))", 12),
    ("bb6(2,1.5)", 12),
    ("bb8(3,0.7)", 12),
]


def points(d):
    spread = [round(0.1 + 0.8 * (0.618 * i % 1), 3) for i in range(d)]
    return PAIRS if d == 2 else [spread, [1e-4 * x for x in spread], [1 - 1e-4 * x for x in spread]]


def mixed_derivative(copula, u):
    """The oracle's chain rule for a distortion covers two variables; differences of the cdf cover any number."""
    owner = oracle.Copula if isinstance(copula, oracle.Distorted) and len(u) > 2 else type(copula)
    return owner.partial(copula, [mp.mpf(x) for x in u], list(range(len(u))))


def row(text, u):
    density = oracle.settle(lambda: mixed_derivative(oracle.model(text), u), u)
    values = {"u": u, "cdf": float(oracle.cdf(text, u))}
    values["log_density"] = float(mp.log(density)) if density > 0 else "-Infinity"
    if len(u) == 2:
        values["conditional"] = float(oracle.partial(text, u, [0]))
    return values


for model, dimension in MODELS:
    rows = [row(model, point) for point in points(dimension)]
    print(json.dumps({"model": model, "dim": dimension, "cdf_abs_tolerance": 1e-300, "points": rows}), flush=True)
