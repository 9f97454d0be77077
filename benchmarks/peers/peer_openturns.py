"""Runs the benchmark's jobs on OpenTURNS."""

import openturns as ot
from protocol import Unsupported, serve, spread

# Its JoeCopula is an extreme-value family, not the Archimedean one.
ARCHIMEDEAN = {"clayton": ot.ClaytonCopula, "gumbel": ot.GumbelCopula, "frank": ot.FrankCopula}

# The start, the lower bound and the upper bound of each search.
SEARCHES = {
    "clayton": (1.0, 0.01, 30.0),
    "gumbel": (1.5, 1.001, 30.0),
    "frank": (3.0, 0.01, 35.0),
    "gaussian": (0.5, -0.99, 0.99),
}


def copula_of(job):
    d = job.dimension
    if job.family in ARCHIMEDEAN:
        if d > 2:
            raise Unsupported("its Archimedean families are bivariate")
        return ARCHIMEDEAN[job.family](job.parameters[0])
    if job.family not in ("gaussian", "t"):
        raise Unsupported("no such family")
    correlation = ot.CorrelationMatrix(d, job.correlation().ravel())
    if job.family == "gaussian":
        return ot.NormalCopula(correlation)
    return ot.Student(job.parameters[1], [0.0] * d, [1.0] * d, correlation).getCopula()


def factory_of(job, copula):
    """The families' own factories invert tau, which is another estimator."""
    if job.family not in SEARCHES or job.dimension > 2:
        raise Unsupported("no likelihood fit of a t copula or a common correlation")
    start, lower, upper = SEARCHES[job.family]
    copula.setParameter([start])
    factory = ot.MaximumLikelihoodFactory(copula)
    factory.setOptimizationBounds(ot.Interval(lower, upper))
    return factory


def prepare(job):
    if job.task not in ("sample", "loglik", "fit"):
        raise Unsupported("no such task")
    copula = copula_of(job)
    if job.task == "sample":
        return {"getSample": lambda: copula.getSample(job.rows)}, spread
    data = ot.Sample(job.data().copy())

    def log_likelihood(model):
        return model.computeLogPDF(data).computeMean()[0] * job.rows

    if job.task == "loglik":
        return {"computeLogPDF": lambda: log_likelihood(copula)}, float
    factory = factory_of(job, copula)
    return {"MaximumLikelihoodFactory": lambda: factory.build(data)}, log_likelihood


ot.Log.Show(ot.Log.NONE)
ot.TBB.Disable()
serve(ot.__version__, prepare)
