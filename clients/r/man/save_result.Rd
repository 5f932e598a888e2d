\name{save_result}
\alias{save_result}
\alias{plot.trophic_result}
\title{Draw or save a result}
\description{\code{plot} draws a figure on the current device. \code{save_result} writes a figure, a table or a report.}
\usage{
save_result(result, file, ...)
\method{plot}{trophic_result}(x, figure = NULL, ...)
}
\arguments{
  \item{result, x}{A result of \code{\link{analyse}}.}
  \item{file}{A file, whose ending gives the format, such as \file{.pdf}, \file{.csv} or \file{.html}.}
  \item{figure}{One of \code{x$figures}. By default the first.}
  \item{...}{The options that go with \command{--out} on the command line, such as \code{size = "84x60mm"}.}
}
\value{The file's name or the result, invisibly.}
\examples{
\dontrun{
save_result(open_model("ricker")$orbit(), "orbit.pdf", size = "84x60mm")
}
}
