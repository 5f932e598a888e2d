\name{trophic_model}
\alias{trophic_model}
\alias{open_model}
\alias{bundled_models}
\alias{set_parameters}
\alias{set_start}
\alias{derive}
\alias{as_text}
\title{Read a model, and change its values or its form}
\description{
  A model is its text, with values for its parameters and start values for its states. \code{model$parameters},
  \code{model$states} and \code{model$text} give these. Each function returns a new model, and leaves the old one as it is.
}
\usage{
trophic_model(text, name = "model")
open_model(source)
bundled_models()
set_parameters(.model, ...)
set_start(.model, ...)
derive(model, form, name = NULL)
as_text(model, form = "model")
}
\arguments{
  \item{text}{Model text, whole or in lines.}
  \item{name}{The model's name in messages. For \code{derive}, the name of the new parameter.}
  \item{source}{An id from \code{bundled_models()}, or a file such as \file{prey.model}.}
  \item{model, .model}{A model.}
  \item{...}{Named numbers, or a named vector of them.}
  \item{form}{A form of \command{trophic derive}, such as \code{"euler"}. For \code{as_text}, also \code{"latex"} or \code{"r"}.}
}
\value{A model. \code{as_text} returns a text, and \code{bundled_models} the ids.}
\examples{
\dontrun{
model <- trophic_model("x' = r*x*(1 - x/K)\nparam r = 1, K = 4\nstate x = 1")
model |> set_parameters(K = 5) |> derive("euler")
}
}
