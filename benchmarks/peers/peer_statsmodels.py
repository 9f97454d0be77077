"""Runs the benchmark's jobs on statsmodels."""

import numpy as np
import scipy
import statsmodels
from protocol import Unsupported, serve, spread
from statsmodels.distributions.copula import api

ARCHIMEDEAN = {"clayton": api.ClaytonCopula, "gumbel": api.GumbelCopula, "frank": api.FrankCopula}


def copula_of(job):
    if job.family == "gaussian":
        return api.GaussianCopula(job.correlation(), k_dim=job.dimension)
    if job.family == "t":
        return api.StudentTCopula(job.correlation(), job.parameters[1], k_dim=job.dimension)
    if job.family not in ARCHIMEDEAN:
        raise Unsupported("no such family")
    # Before 0.14, some of these answer above two dimensions, but with the bivariate formula.
    if job.dimension > 2 and statsmodels.__version__.startswith("0.13."):
        raise Unsupported("its Archimedean families are bivariate")
    return ARCHIMEDEAN[job.family](job.parameters[0], k_dim=job.dimension)


def prepare(job):
    if job.task == "fit":
        raise Unsupported("it fits only by inverting tau")
    if job.task not in ("sample", "loglik"):
        raise Unsupported("no such task")
    copula = copula_of(job)
    if job.task == "sample":
        generator = np.random.default_rng(1)
        return {"rvs": lambda: copula.rvs(job.rows, (), generator)}, spread
    columns = job.data()
    rows = np.ascontiguousarray(columns)
    return {
        "logpdf on columns": lambda: copula.logpdf(columns).sum(),
        "logpdf on rows": lambda: copula.logpdf(rows).sum(),
    }, float


serve(f"{statsmodels.__version__}, NumPy {np.__version__}, SciPy {scipy.__version__}", prepare)
