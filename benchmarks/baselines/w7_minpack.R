# W7 in minpack.lm and deSolve: Rscript w7_minpack.R COUNTS STARTS
# The first start lies near the optimum, and serves only to find it.
# Prints the seconds that the fits from the other starts take, and how many of them reach it.

library(deSolve)
library(minpack.lm)

files <- commandArgs(trailingOnly = TRUE)
counts <- read.csv(files[1], header = FALSE, col.names = c("series", "t", "count"))
starts <- as.matrix(read.csv(files[2], header = FALSE))
times <- sort(unique(counts$t))
cells <- cbind(match(counts$t, times), ifelse(counts$series == "hare", 2, 3))

field <- function(t, y, p) list(c(y[1] * (p[1] - p[2] * y[2]), y[2] * (p[4] * y[1] - p[3])))

misfits <- function(logs) {
  values <- exp(logs)
  orbit <- try(suppressWarnings(ode(values[5:6], times, field, values[1:4], rtol = 1e-8, atol = 1e-8)), silent = TRUE)
  if (inherits(orbit, "try-error") || nrow(orbit) < length(times) || anyNA(orbit)) {
    return(rep(100, nrow(counts)))
  }
  log(counts$count) - log(pmax(orbit[cells], 1e-12))
}

fitted <- function(start) suppressWarnings(nls.lm(log(start), fn = misfits, control = nls.lm.control(maxiter = 100)))$par

best <- fitted(starts[1, ])
spent <- system.time(invisible(capture.output(ends <- apply(starts[-1, ], 1, fitted))))
cat(spent[["user.self"]] + spent[["sys.self"]], sum(apply(abs(ends - best) < 0.01, 2, all)), "\n")
