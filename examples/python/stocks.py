#!/usr/bin/env python3
"""Fits a model to a NumPy array and draws from it, with the engine in this process through JPype.

Usage: stocks.py [INSTALLATION], where INSTALLATION is a directory with lib and plugins.
It checks the engine's figures against NumPy's, and fails if they differ.
"""
import sys
from pathlib import Path

import jpype
import jpype.imports
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
places = [Path(sys.argv[1])] if len(sys.argv) > 1 else [ROOT, ROOT / "cli-demo/target/app"]
home = next((place for place in places if (place / "lib/copula4j-engine.jar").is_file()), None)
if home is None:
    sys.exit(f"no lib/copula4j-engine.jar in {places[-1]}; build it with bin/copula --version")

# Debian keeps JPype's own JAR where JPype does not look. Elsewhere the JVM ignores this entry.
classpath = [f"{home}/lib/*", f"{home}/plugins/*", "/usr/share/java/org.jpype.jar"]
jpype.startJVM("--add-modules=jdk.incubator.vector", classpath=classpath)

# Java's packages can be imported only once the JVM runs.
from java.util import ArrayList
from org.copula4j.api import CopulaException, Execution, Sample
from org.copula4j.engine import Copulas
from org.copula4j.engine.calibration import JointEstimator
from org.copula4j.engine.margin import MarginEstimator
from org.copula4j.engine.risk import Portfolio


def to_sample(rows):
    """Copies an array of shape (rows, variables). Whole columns cross to Java in bulk."""
    return Sample.ofColumns(jpype.JArray.of(np.ascontiguousarray(rows.T, dtype=np.float64)))


def to_array(sample):
    return np.array(sample.toColumns()).T


copulas = Copulas.load()
prices = np.genfromtxt(ROOT / "examples/eustocks.csv", delimiter=",", skip_header=1)
returns = np.diff(np.log(prices), axis=0)

estimator = JointEstimator.of(copulas.estimator("t(?matrix, ?)"), MarginEstimator.parse("student"))
fit = estimator.fit(to_sample(returns), ArrayList(["DAX", "SMI", "CAC", "FTSE"]))
for warning in fit.warnings():
    print("Warning:", warning)
print("Correlations and df:", np.round(fit.copula().estimates(), 3))

model = fit.distribution()
weights = np.full(4, -0.25)
scenarios = to_array(model.sample(100_000, 42))
value_at_risk = Portfolio.of(model, weights).risk(100_000, 42, 0.99).valueAtRisk()
print(f"VaR at 99%: {value_at_risk:.4f}")
np.testing.assert_allclose(value_at_risk, np.sort(scenarios @ weights)[98_999], rtol=1e-12)

clayton = copulas.parse("clayton(2)")
u = np.random.default_rng(1).uniform(size=(1000, 2))
log_densities = np.array(clayton.logDensities(to_sample(u), Execution.parallel()))
by_formula = np.log(3) - 3 * np.log(u).sum(axis=1) - 2.5 * np.log((u**-2).sum(axis=1) - 1)
np.testing.assert_allclose(log_densities, by_formula, atol=1e-9)

try:
    copulas.parse("gumbel(0.5)")
except CopulaException as refusal:
    print("Refused:", refusal.getMessage())
