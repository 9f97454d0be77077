# What "copula fit FILE --returns log" does, for the families that R's copula package has in any
# dimension, and without the standard errors.
suppressMessages(library(copula))

u <- pobs(diff(log(as.matrix(read.csv(commandArgs(trailingOnly = TRUE)[1])))))
d <- ncol(u)
fit <- function(model, data = u) AIC(fitCopula(model, data, "mpl", estimate.variance = FALSE))

aic <- c(
  gaussian = fit(normalCopula(dim = d, dispstr = "un")),
  t = fit(tCopula(dim = d, dispstr = "un"))
)
for (family in c("clayton", "gumbel", "frank", "joe")) {
  aic[family] <- fit(archmCopula(family, dim = d))
  aic[paste("survival", family)] <- fit(archmCopula(family, dim = d), 1 - u)
}
print(sort(aic))
