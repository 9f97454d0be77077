#!/usr/bin/env python3
"""Writes the table of exact values that the accuracy tests read. Needs mpmath.

An optional argument multiplies the number of points, for a more searching run.
"""
import math
import random
import sys
from pathlib import Path

import mpmath as mp

mp.mp.dps = 45
TARGET = Path(__file__).parent / "../src/test/resources/org/copula4j/kernels/reference.csv"
DENSITY = int(sys.argv[1]) if len(sys.argv) > 1 else 1
DEGREES = [0.05, 0.3, 1, 2.5, 4, 11.7, 60, 1000, 1e6, 1e12]
random.seed(1)


def even(low, high, count=20):
    return [random.uniform(low, high) for _ in range(count * DENSITY)]


def spread(low, high, count=20):
    return [math.exp(x) for x in even(math.log(low), math.log(high), count)]


def signed(values):
    return [random.choice([-1, 1]) * x for x in values]


def normal_log_cdf(x):
    return mp.log1p(-mp.ncdf(-x)) if x > 0 else mp.log(mp.ncdf(x))


def normal_quantile(log_p):
    if log_p > -5:
        return -mp.sqrt(2) * mp.erfinv(1 - 2 * mp.exp(log_p))
    return mp.findroot(lambda x: normal_log_cdf(x) / log_p - 1, -mp.sqrt(-2 * log_p), tol=1e-60)


def log_peak(df):
    return mp.loggamma((df + 1) / 2) - mp.loggamma(df / 2) - mp.log(df * mp.pi) / 2


def student_tail(df, x):
    if df <= 100 or x < 1:
        if x * x < min(df, 1):
            return (1 - mp.betainc(0.5, df / 2, 0, x * x / (df + x * x), regularized=True)) / 2
        return mp.betainc(df / 2, 0.5, 0, df / (df + x * x), regularized=True) / 2
    w = mp.log1p(x * x / df)
    integral = mp.quad(lambda u: mp.exp(-u) / mp.sqrt(-mp.expm1(-w - 2 * u / df)), [0, 8, 120])
    return mp.exp(log_peak(df) - df * w / 2) * integral / mp.sqrt(df)


def student_rows(df):
    """Inverse rows round the tail to a double, and move x to match by a Newton step."""
    yield "logDensityConstant", df, 0, log_peak(df)
    deepest = math.sqrt(df) * math.sqrt(math.expm1(min(1300 / float(df), 700)))
    for log_x in map(math.log, spread(1e-6, 0.3, 3) + even(0.3, 8, 7) + spread(3, deepest, 4)):
        x = mp.mpf(math.exp(log_x))
        tail = student_tail(df, x)
        slope = x * mp.exp(log_peak(df) - (df + 1) / 2 * mp.log1p(x * x / df)) / tail
        yield "studentCdf", df, -x, tail
        yield "studentQuantile", df, float(tail), -x * (tail / float(tail)) ** (1 / slope)
    for log_x in [-3, 0.5, 2, 12, 25, 40, 5000]:
        yield "logTail", df, log_x, mp.log(student_tail(df, mp.exp(log_x)))


def rows():
    unit = even(0, 1, 40)
    functions = {
        "exp": (mp.exp, even(-2, 2) + even(-693, 693)),
        "expm1": (mp.expm1, even(-2, 2) + even(-50, 693) + signed(spread(1e-20, 1))),
        "log": (mp.log, even(0.5, 2) + spread(1e-307, 1e308) + [1 + x for x in signed(spread(1e-15, 0.1))]),
        "log1p": (mp.log1p, even(-1, 2) + spread(1, 1e308) + signed(spread(1e-20, 1))),
        "log1mexp": (lambda x: mp.log(-mp.expm1(-x)) if x < 1 else mp.log1p(-mp.exp(-x)),
                     even(0, 3, 40) + spread(1e-20, 1) + spread(1e-300, 1, 5) + spread(1, 693)),
        "sin": (mp.sin, even(-7, 7) + signed(spread(1e-9, 2**20)) + [k * math.pi for k in (1, 29, 204551)]),
        "cos": (mp.cos, even(-7, 7) + signed(spread(1e-9, 2**20)) + [k * math.pi / 2 for k in (1, 29, 204551)]),
        "asin": (mp.asin, signed(unit + [1 - x for x in spread(1e-16, 0.1)])),
        "normalCdf": (mp.ncdf, even(-4, 4, 40) + even(-37, 9, 40)),
        "normalQuantile": (lambda p: normal_quantile(mp.log(p)),
                           unit + spread(1e-6, 0.1) + spread(1e-300, 1e-6)
                           + [0.5 + x for x in signed(spread(1e-15, 0.1))]),
        "logCdf": (normal_log_cdf, even(-45, 30) + [-x for x in spread(1, 1e9)]),
        "quantileOfLog": (normal_quantile, [-x for x in spread(1e-12, 1e12, 40) + even(0, 2) + even(700, 900, 5)]),
    }
    for name, (function, arguments) in functions.items():
        for x in arguments:
            yield name, 0, x, function(mp.mpf(x))
    for df in DEGREES:
        yield from student_rows(mp.mpf(df))


if __name__ == "__main__":
    lines = [f"{name},{float(df)!r},{float(x)!r},{mp.nstr(y, 20)}\n" for name, df, x, y in rows()]
    TARGET.write_text("function,df,argument,value\n" + "".join(lines), encoding="utf-8")
