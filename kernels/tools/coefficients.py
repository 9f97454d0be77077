#!/usr/bin/env python3
"""Derives the kernels' approximations and writes Coefficients.java. Needs mpmath.

Run it from anywhere, then format the result with `mvn spotless:apply`.
"""
from pathlib import Path

import mpmath as mp

mp.mp.dps = 70
TARGET = Path(__file__).parent / "../src/main/java/org/copula4j/kernels/Coefficients.java"


def chebyshev_nodes(low, high, count):
    return [low + (high - low) * mp.sin(mp.pi * (i + 0.5) / count / 2) ** 2 for i in range(count)]


def polynomial(f, low, high, terms):
    """Interpolates at Chebyshev nodes, which is within a small factor of minimax."""
    coefficients = mp.chebyfit(f, [low, high], terms)
    error = max(abs(mp.polyval(coefficients, x) - f(x)) for x in chebyshev_nodes(low, high, 100))
    print(f"{terms} terms: absolute error {mp.nstr(error, 3)}")
    return [[float(c) for c in coefficients]]


def rational(f, nodes, top, bottom, at_zero=None):
    """Fits P/Q with Q(0) = 1 by linearised least squares, reweighted towards relative error."""
    values = [f(x) for x in nodes]
    q = [1]
    first = 0 if at_zero is None else 1
    for _ in range(5):
        rows, right = [], []
        for x, y in zip(nodes, values):
            weight = 1 / (y * mp.polyval(q, x))
            rows.append([weight * x**k for k in range(first, top + 1)]
                        + [-weight * y * x**k for k in range(1, bottom + 1)])
            right.append(weight * (y - (at_zero or 0)))
        solution = [at_zero] * first + list(mp.qr_solve(mp.matrix(rows), mp.matrix(right))[0])
        p, q = solution[top::-1], solution[:top:-1] + [1]
    error = max(abs(mp.polyval(p, x) / mp.polyval(q, x) / y - 1) for x, y in zip(nodes, values))
    print(f"degrees {top}/{bottom}: relative error {mp.nstr(error, 3)}")
    return [[float(c) for c in p], [float(c) for c in q]]


def of_root(f):
    return lambda z: f(mp.sqrt(z))


def scaled_tail(x):
    return mp.ncdf(-x) * mp.exp(x * x / 2)


def central_quantile(t):
    offset = mp.sqrt(mp.mpf(1) / 4 - mp.exp(t) / 90)
    return mp.sqrt(2) * mp.erfinv(2 * offset) / offset


def tail_quantile(t):
    log_p = -((t + mp.mpf("2.75")) ** 2)
    return mp.findroot(lambda x: mp.log(mp.ncdf(-x)) - log_p, mp.sqrt(-2 * log_p))


def tables():
    half_log_two, eighth_turn = mp.mpf("0.3466"), mp.mpf("0.7854")
    yield ["EXP"], "(e^r - 1 - r) / r^2 for |r| &lt;= ln(2) / 2.", polynomial(
        lambda r: (mp.expm1(r) - r) / r**2, -half_log_two, half_log_two, 10)
    yield ["LOG"], "(2 atanh(s) - 2s) / s^3 in s^2, for |s| &lt;= 3 - 2 sqrt(2).", polynomial(
        of_root(lambda s: 2 * (mp.atanh(s) - s) / s**3), 0, mp.mpf("0.1716") ** 2, 7)
    yield ["SIN"], "(sin(r) - r) / r^3 in r^2, for |r| &lt;= pi / 4.", polynomial(
        of_root(lambda r: (mp.sin(r) - r) / r**3), 0, eighth_turn**2, 7)
    yield ["COS"], "(cos(r) - 1) / r^2 in r^2, for |r| &lt;= pi / 4.", polynomial(
        of_root(lambda r: (mp.cos(r) - 1) / r**2), 0, eighth_turn**2, 7)
    yield ["ASIN"], "(asin(s) - s) / s^3 in s^2, for |s| &lt;= 1/2.", polynomial(
        of_root(lambda s: (mp.asin(s) - s) / s**3), 0, 0.25, 13)
    # Nodes that are even in 1 / (x + 4) follow the function's own scale.
    nodes = [1 / u - 4 for u in chebyshev_nodes(1 / mp.mpf(43), mp.mpf(1) / 4, 60)]
    yield (["TAIL_NUMERATOR", "TAIL_DENOMINATOR"], "P(Z &gt; x) e^(x^2 / 2) for 0 &lt;= x &lt;= 39.",
           rational(scaled_tail, nodes, 9, 10, at_zero=mp.mpf(1) / 2))
    yield (["CENTRAL_QUANTILE"],
           "The normal quantile over p - 1/2, in ln(90 (p - p^2)), for 0.0005 &lt;= p &lt;= 0.9995.",
           polynomial(central_quantile, mp.mpf("-3.102"), mp.mpf("3.1135"), 24))
    logs = chebyshev_nodes(mp.log(mp.mpf("2.75")), mp.log(mp.mpf("27.5")), 70)
    yield (["QUANTILE_NUMERATOR", "QUANTILE_DENOMINATOR"],
           "Minus the normal quantile in s - 2.75, for 2.75 &lt;= s = sqrt(-ln p) &lt;= 27.5.",
           rational(tail_quantile, [mp.exp(v) - mp.mpf("2.75") for v in logs], 10, 9))


def main():
    fields = []
    for names, meaning, arrays in tables():
        for name, array in zip(names, arrays):
            fields.append(f"  /** {meaning} */\n"
                          f"  static final double[] {name} = {{{', '.join(map(repr, array))}}};\n")
    TARGET.write_text(
        "package org.copula4j.kernels;\n\n"
        "/** Polynomials, highest power first. Written by kernels/tools/coefficients.py. */\n"
        '@SuppressWarnings("FloatingPointLiteralPrecision") // JDK 17 prints some with more digits.\n'
        "final class Coefficients {\n" + "\n".join(fields) + "\n  private Coefficients() {}\n}\n",
        encoding="utf-8")


if __name__ == "__main__":
    main()
