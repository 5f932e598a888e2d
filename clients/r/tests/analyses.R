library(trophic)

harvest <- trophic_model(c("x' = r*x*(1 - x/K) - m", "param r = 1, K = 4, m = 0.5", "state x = 3"))
caught <- function(code) tryCatch(code, condition = identity)

# The fold is at the largest sustainable harvest, r K / 4.
result <- set_parameters(harvest, K = 5, m = 0.1 + 0.2)$continuation(vary = list(m = c(0, 2)))
stopifnot(abs(result$points$m[result$points$type == "fold"] - 5 / 4) < 1e-9, result$complete, is.null(result$absent))
stopifnot(identical(set_parameters(harvest, m = 0.1 + 0.2)$parameters, c(r = 1, K = 4, m = 0.1 + 0.2)))

# The digits are those of the command line.
words <- c("lyapunov", "logistic", "--vary", "r=2,2.5,3.9", "--start", "x=0.5", "--json")
printed <- jsonlite::parse_json(paste(system2(trophic:::find_command(), words, stdout = TRUE), collapse = ""))
logistic <- open_model("logistic")
table <- analyse(set_start(logistic, x = 0.5), "lyapunov", vary = list(r = I(c(2, 2.5, 3.9))))$lyapunov
stopifnot(identical(table$lambda1, sapply(printed$tables$lyapunov, function(row) as.numeric(row$lambda1))))

# Errors and warnings are R's own, with the engine's words.
refusal <- caught(trophic_model("x' = \u03b2*x", "prey"))
stopifnot(inherits(refusal, "trophic_input_error"), startsWith(conditionMessage(refusal), "prey:1:6: \"\u03b2\""))
stopifnot(identical(caught(trophic_model("x' = -x"))$code, "default-start"))

# Help comes from the declarations.
stopifnot("chaos_test" %in% analysis_help("orbit")$name, "continuation" %in% analyses()$name)
stopifnot(derive(harvest, "euler")$kind == "map", grepl("deSolve", as_text(harvest, "r")))

# A data frame goes into a fit. The data are the exact solution, but for errors of one part in a million.
frame <- data.frame(site = "a, \"b\"", year = 2001:2020, N = 50 / (1 + 9 * exp(-0.4 * 0:19)) * (1 + 1e-6 * cos(1:20)))
growth <- trophic_model("N' = r*N*(1 - N/K)\nparam r = 1, K = 20\nstate N = 1")
estimates <- growth$fit(data = frame, free = c("r", "K", "N"))$estimates
stopifnot(identical(estimates$name, c("r", "K", "N")), abs(estimates$value / c(0.4, 50, 5) - 1) < 1e-5)

# A plot is the engine's figure, and so not blank.
file <- tempfile(fileext = ".png")
png(file)
plot(result)
dev.off()
stopifnot(mean(png::readPNG(file) < 0.5) > 0.001)

# An interrupt cancels the run, and the engine goes on.
endless <- function(progress) logistic$lyapunov(vary = list(r = c(3.6, 4, 4096)), steps = 1e9, progress = progress)
first <- trophic:::engine$process
stopifnot(inherits(caught(endless(function(stage, fraction) tools::pskill(Sys.getpid(), tools::SIGINT))), "interrupt"))
stopifnot(nrow(logistic$equilibria()$equilibria) == 2, identical(trophic:::engine$process, first))

# A dead engine is reported, and the next call starts another.
stopifnot(inherits(caught(endless(function(stage, fraction) tools::pskill(first$get_pid(), tools::SIGKILL))), "trophic_engine_error"))
stopifnot(nrow(logistic$trajectory(steps = 9)$trajectory) == 10)

stop_engine()
Sys.setenv(TROPHIC_COMMAND = "no-such-program")
stopifnot(grepl("no-such-program.*Install", conditionMessage(caught(bundled_models()))))
