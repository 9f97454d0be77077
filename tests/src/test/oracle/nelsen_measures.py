"""Tau and rho of the 22 generators of Nelsen's table 4.1, typed as printed, at weak and at strong dependence.

    python3 nelsen_measures.py > ../resources/reference/nelsen-measures.tsv
"""
import mpmath as mp
from mpmath import mpf

# The generator of u, its inverse at t, and two values of the parameter a.
TABLE = [
    ("(u^(-a)-1)/a", "(1+a*t)^(-1/a)", "1e-7", "40"),
    ("(1-u)^a", "1-t^(1/a)", "2.01", "40"),
    ("ln((1-a*(1-u))/u)", "(1-a)/(exp(t)-a)", "0.001", "0.999"),
    ("(-ln(u))^a", "exp(-t^(1/a))", "1.001", "40"),
    ("-ln((exp(-a*u)-1)/(exp(-a)-1))", "-ln(1+exp(-t)*(exp(-a)-1))/a", "1e-6", "60"),
    ("-ln(1-(1-u)^a)", "1-(1-exp(-t))^(1/a)", "1.001", "30"),
    ("-ln(a*u+1-a)", "(exp(-t)+a-1)/a", "0.999", "1e-6"),
    ("(1-u)/(1+(a-1)*u)", "(1-t)/(1+(a-1)*t)", "4.1", "1000"),
    ("ln(1-a*ln(u))", "exp((1-exp(t))/a)", "1e-7", "1"),
    ("ln(2*u^(-a)-1)", "(2/(exp(t)+1))^(1/a)", "1e-6", "1"),
    ("ln(2-u^a)", "(2-exp(t))^(1/a)", "0.001", "0.5"),
    ("(1/u-1)^a", "1/(1+t^(1/a))", "1.001", "40"),
    ("(1-ln(u))^a-1", "exp(1-(1+t)^(1/a))", "1.001", "60"),
    ("(u^(-1/a)-1)^a", "(1+t^(1/a))^(-a)", "1.001", "40"),
    ("(1-u^(1/a))^a", "(1-t^(1/a))^a", "1.51", "40"),
    ("(a/u+1)*(1-u)", "(1-a-t+sqrt((1-a-t)^2+4*a))/2", "0.2", "10000"),
    ("-ln(((1+u)^(-a)-1)/(2^(-a)-1))", "(1+exp(-t)*(2^(-a)-1))^(-1/a)-1", "-0.999", "80"),
    ("exp(a/(u-1))", "1+a/ln(t)", "2", "40"),
    ("exp(a/u)-exp(a)", "a/ln(t+exp(a))", "1e-6", "20"),
    ("exp(u^(-a))-exp(1)", "ln(t+exp(1))^(-1/a)", "1e-5", "4"),
    ("1-(1-(1-u)^a)^(1/a)", "1-(1-(1-t)^a)^(1/a)", "1.7", "25"),
    ("asin(1-u^a)", "(1-sin(t))^(1/a)", "0.001", "1"),
]


def function(text, variable, a):
    code = compile(text.replace("^", "**"), text, "eval")
    names = {"ln": mp.log, "exp": mp.exp, "sqrt": mp.sqrt, "sin": mp.sin, "asin": mp.asin, "a": a}

    def at(x):
        with mp.workdps(400):
            return eval(code, names, {variable: x})
    return at


def integral(f, low, high, steps):
    """The tanh-sinh rule, to within 1e-11 of the ends."""
    total = 0
    for k in range(-int(2.8 * steps), int(2.8 * steps) + 1):
        t = mpf(k) / steps
        x = 1 / (1 + mp.exp(-mp.pi * mp.sinh(t)))
        total += f(low + (high - low) * x) * mp.pi * mp.cosh(t) * x * (1 - x)
    return total * (high - low) / steps


def tau(phi):
    def ratio(u):
        with mp.workdps(400):
            h = mpf(10) ** -80
            return phi(u) * h / (phi(u + h) - phi(u))
    return 1 + 4 * integral(ratio, 0, 1, 32)


def rho(phi, psi):
    """Integrates the cdf below the diagonal, from the curve on which it leaves 0."""
    try:
        end = phi(mpf(0))
    except ZeroDivisionError:
        end = mp.inf

    def line(u):
        level = phi(u)
        with mp.workdps(400):
            low = psi(end - level) if end < mp.inf else 0
        return integral(lambda v: psi(mp.fadd(level, phi(v), dps=400)), low, u, 8)
    return 24 * integral(line, psi(end / 2) if end < mp.inf else 0, 1, 8) - 3


mp.mp.dps = 30
print("model\ttau\trho")
for generator, inverse, *values in TABLE:
    for value in values:
        phi, psi = function(generator, "u", mpf(value)), function(inverse, "t", mpf(value))
        print(f'archimedean("{generator}", a={value})\t{float(tau(phi)):.11f}\t{float(mp.re(rho(phi, psi))):.7f}', flush=True)
