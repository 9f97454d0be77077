# The least and greatest 99% VaR of a sum of d Lomax(2, 1) losses, by the rearrangement algorithm as
# published: four matrices of N rows, each shuffled and then swept until its extreme row sum settles.
# Arguments: d and N. Base R only.
arguments <- as.numeric(commandArgs(trailingOnly = TRUE))
d <- arguments[1]
n <- arguments[2]
level <- 0.99
lomax <- function(p) (1 - p)^(-1 / 2) - 1

rearranged <- function(ascending, extreme) {
  descending <- rev(ascending)
  x <- replicate(d, sample(ascending))
  sums <- rowSums(x)
  repeat {
    before <- extreme(sums)
    for (j in seq_len(d)) {
      others <- sums - x[, j]
      x[order(others), j] <- descending
      sums <- others + x[, j]
    }
    if (abs(extreme(sums) - before) <= 1e-5 * abs(before)) return(extreme(sums))
  }
}

set.seed(1)
body <- lomax(level * (0:n) / n)
tail <- lomax(level + (1 - level) * c(0:(n - 1), n - 0.5) / n)
cat(
  "best", rearranged(body[-(n + 1)], max), rearranged(body[-1], max),
  "worst", rearranged(tail[-(n + 1)], min), rearranged(tail[-1], min), "\n"
)
