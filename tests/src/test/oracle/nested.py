"""Writes the log-densities of nested copulas of 100 variables, in 150-digit arithmetic.

    python3 nested.py > ../resources/reference/nested.tsv

It expands the plain formulas as power series and applies Faa di Bruno's formula term by term,
with none of the engine's scaling, recurrences or giant steps.
"""
from mpmath import mp, mpf

mp.dps = 150


def times(a, b):
    return [mp.fdot(a[:k + 1], b[k::-1]) for k in range(len(a))]


def line(shift, scale, a):
    return [shift + scale * a[0]] + [scale * x for x in a[1:]]


def exp(a):
    y = [mp.exp(a[0])]
    for k in range(1, len(a)):
        y.append(mp.fdot((j * a[j], y[k - j]) for j in range(1, k + 1)) / k)
    return y


def log(a):
    y = [mp.log(a[0])]
    for k in range(1, len(a)):
        y.append((a[k] - mp.fdot((j * y[j], a[k - j]) for j in range(1, k)) / k) / a[0])
    return y


def power(a, p):
    return exp(line(0, p, log(a)))


def neg(a):
    return line(0, -1, a)


PHI = {
    "clayton": lambda th, u: line(-1 / th, 1 / th, power(u, -th)),
    "gumbel": lambda th, u: power(neg(log(u)), th),
    "joe": lambda th, u: neg(log(line(1, -1, power(line(1, -1, u), th)))),
    "frank": lambda th, u: line(mp.log(1 - mp.exp(-th)), -1, log(line(1, -1, exp(line(0, -th, u))))),
    "amh": lambda th, u: log(line(th, 1 - th, power(u, -1))),
}
PSI = {
    "clayton": lambda th, t: power(line(1, th, t), -1 / th),
    "gumbel": lambda th, t: exp(neg(power(t, 1 / th))),
    "joe": lambda th, t: line(1, -1, power(line(1, -1, exp(neg(t))), 1 / th)),
    "frank": lambda th, t: line(0, -1 / th, log(line(1, mp.exp(-th) - 1, exp(neg(t))))),
    "amh": lambda th, t: line(0, 1 - th, power(line(-th, 1, exp(t)), -1)),
}


def around(x, order):
    return [x, mpf(1)] + [mpf(0)] * (order - 1)


def climb(family, node, u):
    """Returns the level t and the b with: mixed derivative of F(t) = sum of b[k] F^(k)(t)."""
    theta, branches = mpf(node[0]), node[1]
    level, b = 0, [mpf(1)]
    for branch in branches:
        if isinstance(branch, int):
            value, slope = PHI[family](theta, around(u[branch - 1], 1))
            factor = [0, slope]
        else:
            t, inner = climb(family, branch, u)
            order = len(inner) - 1
            value, *rest = PHI[family](theta, PSI[family](mpf(branch[0]), around(t, order)))
            weights = [x * mp.factorial(j) for j, x in enumerate(inner)]
            factor, bell = [0], [1] + [0] * order
            for k in range(1, order + 1):
                bell = line(0, mpf(1) / k, times(bell, [0] + rest))
                factor.append(mp.fdot(weights, bell))
        level += value
        b = times(b + [0] * (len(factor) - 1), factor + [0] * (len(b) - 1))
    return level, b


def log_density(family, tree, u):
    t, b = climb(family, tree, u)
    series = PSI[family](mpf(tree[0]), around(t, len(b) - 1))
    return mp.log(mp.fsum(x * mp.factorial(k) * series[k] for k, x in enumerate(b)))


def groups(count, low, high):
    size = 100 // count
    return low, [(high, list(range(i * size + 1, (i + 1) * size + 1))) for i in range(count)]


def chain(count, low, step, first=1):
    size = 100 // count
    own = list(range(first, first + size))
    below = [chain(count, round(low + step, 9), step, first + size)] if first + size <= 100 else []
    return low, own + below


def text(family, node):
    parts = [str(b) if isinstance(b, int) else text(family, b) for b in node[1]]
    return f"nested({family}({node[0]}),{','.join(parts)})"


CASES = [
    ("gumbel", groups(10, 1.5, 3)), ("clayton", groups(10, 0.5, 2)), ("joe", groups(10, 1.5, 3)),
    ("frank", groups(10, 2, 6)), ("amh", groups(10, 0.3, 0.8)), ("frank", groups(2, 2, 6)),
    ("joe", groups(2, 1.2, 2)), ("amh", groups(2, 0.3, 0.8)), ("frank", chain(10, 2, 0.5)),
    ("gumbel", chain(25, 1.2, 0.1)),
]
print("model\tlowest\twidth\tlog_density")
for family, tree in CASES:
    for lowest, width in (0.0, 1.0), (0.75, 0.125):
        point = [mpf(lowest + width * (37 * i % 101) / 101) for i in range(1, 101)]
        value = mp.nstr(log_density(family, tree, point), 17)
        print(text(family, tree), lowest, width, value, sep="\t")
