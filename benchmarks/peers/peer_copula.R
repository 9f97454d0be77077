# Runs the benchmark's jobs on R's copula package, by the line protocol in benchmarks/README.md.
suppressMessages(library(copula))
options(warn = -1)
set.seed(1)

archimedean <- c(clayton = "Clayton", gumbel = "Gumbel", frank = "Frank", joe = "Joe")

reply <- function(...) {
  cat(paste(gsub("\\s+", " ", c(...)), collapse = "\t"), "\n", sep = "")
  flush(stdout())
}

unsupported <- function(reason) stop(errorCondition(reason, class = "unsupported"))

spread <- function(u) mean(abs(u[, 1] - u[, 2]) + abs(u[, 1] - u[, ncol(u)]))

# Parameters that are NA are left to be fitted.
copula_of <- function(family, theta, d) {
  if (family %in% names(archimedean)) return(archmCopula(family, theta[1], dim = d))
  switch(family,
    gaussian = normalCopula(theta[1], dim = d),
    t = tCopula(theta[1], dim = d, df = if (is.na(theta[2])) 4 else theta[2]),
    galambos = galambosCopula(theta[1]),
    husler_reiss = huslerReissCopula(theta[1]),
    t_ev = tevCopula(theta[1], df = if (is.na(theta[2])) 4 else theta[2]),
    plackett = plackettCopula(theta[1]),
    marshall_olkin = moCopula(theta[1:2]),
    unsupported("no such family")
  )
}

prepare_nested <- function(name, theta, d, n) {
  groups <- list(list(theta[2], 1:(d / 2)), list(theta[2], (d / 2 + 1):d))
  tree <- onacopulaL(name, list(theta[1], integer(0), groups))
  list(routes = list(rnacopula = function() rnacopula(n, tree)), check = spread)
}

prepare <- function(job) {
  theta <- as.numeric(strsplit(job$parameters, ",")[[1]])
  d <- as.integer(job$dimension)
  n <- as.integer(job$rows)
  if (job$task == "sample" && startsWith(job$family, "nested-")) {
    return(prepare_nested(archimedean[[sub("nested-", "", job$family)]], theta, d, n))
  }
  model <- copula_of(job$family, theta, d)
  unknown <- copula_of(job$family, NA_real_, d)
  # The Archimedean families have a second implementation, which is often the faster.
  tree <- if (job$family %in% names(archimedean)) {
    onacopulaL(archimedean[[job$family]], list(theta[1], 1:d))
  }
  routes <- function(first, second) c(first, if (!is.null(tree)) second)
  u <- if (nzchar(job$data)) matrix(readBin(job$data, "double", n * d, endian = "little"), n, d)
  switch(job$task,
    sample = list(check = spread, routes = routes(
      list(rCopula = function() rCopula(n, model)),
      list(rnacopula = function() rnacopula(n, tree))
    )),
    loglik = list(check = identity, routes = routes(
      list(dCopula = function() sum(dCopula(u, model, log = TRUE))),
      list(dacopula = function() sum(tree@copula@dacopula(u, theta[1], log = TRUE)))
    )),
    fit = list(check = function(estimate) loglikCopula(estimate, u, unknown), routes = routes(
      list(fitCopula = function() coef(fitCopula(unknown, u, "mpl", estimate.variance = FALSE))),
      list(enacopula = function() enacopula(u, tree, method = "mle"))
    )),
    gof = list(check = function(test) test$statistic, routes = list(gofCopula = function() {
      gofCopula(unknown, u,
        N = as.integer(job$replicates), method = "Sn", estim.method = "mpl",
        simulation = "pb", ties = FALSE, verbose = FALSE
      )
    })),
    unsupported("no such task")
  )
}

clock <- if (Sys.getenv("BENCHMARK_CLOCK") == "cpu") {
  function() sum(proc.time()[c("user.self", "sys.self")])
} else {
  function() as.numeric(Sys.time())
}

# The processor's clock counts whole milliseconds, so quick calls are repeated and the time is scaled.
run <- function(prepared, route, calls) {
  call <- prepared$routes[[route]]
  start <- clock()
  repeats <- 0
  while (repeats == 0 || clock() - start < 0.03) {
    for (i in seq_len(calls)) result <- call()
    repeats <- repeats + 1
  }
  seconds <- (clock() - start) / repeats
  sprintf("%.17g", c(seconds, prepared$check(result)))
}

reply("ready", paste0("copula ", packageVersion("copula"), ", R ", getRversion()))
input <- file("stdin", "r")
while (length(line <- readLines(input, 1))) {
  fields <- strsplit(line, "\t")[[1]]
  tryCatch(
    if (fields[1] == "prepare") {
      pairs <- fields[-1]
      prepared <- prepare(as.list(setNames(sub("^[^=]*=", "", pairs), sub("=.*", "", pairs))))
      reply("routes", names(prepared$routes))
    } else {
      reply("done", run(prepared, fields[2], as.integer(fields[3])))
    },
    unsupported = function(reason) reply("unsupported", conditionMessage(reason)),
    error = function(error) reply("failed", conditionMessage(error))
  )
}
