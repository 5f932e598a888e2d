\name{analyse}
\alias{analyse}
\alias{analyses}
\alias{analysis_help}
\alias{stop_engine}
\title{Run an analysis}
\description{
  \code{analyses} lists the installed analyses, those of plug-ins too, and \code{analysis_help} prints the options of one.
  \code{model$equilibria(...)} is short for \code{analyse(model, "equilibria", ...)}.

  The first call starts Trophic's engine, which then stays ready. \code{stop_engine} ends it, and the next call starts another.
  An interrupt cancels the run.
}
\usage{
analyse(.model, .analysis, ..., progress = NULL)
analyses()
analysis_help(analysis)
stop_engine()
}
\arguments{
  \item{.model}{A \code{\link{trophic_model}}.}
  \item{analysis, .analysis}{A name from \code{analyses()}.}
  \item{...}{The analysis's options, with an underscore for each hyphen. \code{vary = list(h = c(0, 2))} is a range, a third
    number is its count, and \code{list(h = I(c(0, 2)))} lists the values. Data may be a data frame or a file's name.}
  \item{progress}{A function that is called with the stage and the fraction done.}
}
\value{
  A result. Each table is a data frame, such as \code{result$points}. It also has \code{tables}, \code{findings},
  \code{warnings}, \code{complete}, \code{settings} and \code{figures}.

  Bad input raises a \code{trophic_input_error}, and a missing or stopped engine a \code{trophic_engine_error}. Each is a
  \code{trophic_error}. A \code{trophic_warning} has a \code{code}.
}
\examples{
\dontrun{
analyse(open_model("ricker"), "lyapunov", vary = list(r = c(1, 4, 200)))$lyapunov
}
}
