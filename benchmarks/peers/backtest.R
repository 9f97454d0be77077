# What "copula backtest FILE --returns log --model 't(?matrix, ?)' --filter garch --window 1000
# --weights=-0.25" does, on a few evenly spaced days. The arguments are FILE and their number.
suppressMessages({
  library(copula)
  library(fGarch)
})

arguments <- commandArgs(trailingOnly = TRUE)
returns <- diff(log(as.matrix(read.csv(arguments[1]))))
window <- 1000
d <- ncol(returns)
set.seed(1)

start <- NULL
for (day in round(seq(window + 1, nrow(returns), length.out = as.integer(arguments[2])))) {
  filters <- lapply(seq_len(d), function(j) {
    garchFit(~ garch(1, 1), returns[(day - window):(day - 1), j], trace = FALSE)
  })
  z <- sapply(filters, residuals, standardize = TRUE)
  fit <- fitCopula(tCopula(dim = d, dispstr = "un"), pobs(z), "mpl", start = start, estimate.variance = FALSE)
  start <- coef(fit)
  u <- rCopula(20000, fit@copula)
  scenarios <- sapply(seq_len(d), function(j) {
    tomorrow <- predict(filters[[j]], n.ahead = 1)
    tomorrow$meanForecast + tomorrow$standardDeviation * sort(z[, j])[ceiling(window * u[, j])]
  })
  cat(day, quantile(-rowMeans(scenarios), 0.99, type = 1), "\n")
}
