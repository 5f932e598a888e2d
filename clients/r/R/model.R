# A model is its text, with values for its parameters and start values for its states.

trophic_model <- function(text, name = "model") {
  read_model(list(text = paste(text, collapse = "\n"), name = name))
}

open_model <- function(source) read_model(list(open = path.expand(source)))

bundled_models <- function() unlist(call_engine(list(method = "models"))$ids)

read_model <- function(source) {
  model <- described(source, list(), list())
  warn(model$warnings)
  model
}

described <- function(source, values, starts) {
  source <- c(source, list(set = I(assignments(values)), start = I(assignments(starts))))
  model <- call_engine(list(method = "model", model = source))
  model$parameters <- vapply(model$parameters, as.numeric, numeric(1))
  model$states <- vapply(model$states, as.numeric, numeric(1))
  request <- c(model[c("name", "text")], source[c("set", "start")])
  structure(model, class = "trophic_model", request = request, values = values, starts = starts)
}

changed <- function(model, values, starts) {
  require_names(c(values, starts), "A value")
  described(
    attr(model, "request")[c("name", "text")],
    utils::modifyList(attr(model, "values"), values),
    utils::modifyList(attr(model, "starts"), starts)
  )
}

# The first arguments have a point in front, so that a parameter such as m is not matched to them.
set_parameters <- function(.model, ...) changed(.model, as.list(c(...)), list())

set_start <- function(.model, ...) changed(.model, list(), as.list(c(...)))

derive <- function(model, form, name = NULL) {
  derived <- call_engine(list(method = "derive", model = attr(model, "request"), as = form, name = name))
  if (!derived$model) {
    fail(sprintf("The form %s is not a model. For its text, call as_text().", form), "trophic_input_error")
  }
  trophic_model(derived$text, paste(model$name, "as", form))
}

as_text <- function(model, form = "model") {
  call_engine(list(method = "derive", model = attr(model, "request"), as = form))$text
}

`$.trophic_model` <- function(x, name) {
  if (name %in% names(x)) x[[name]] else if (name %in% names(installed_analyses())) function(...) analyse(x, name, ...)
}

.DollarNames.trophic_model <- function(x, pattern = "") {
  grep(pattern, c(names(x), names(installed_analyses())), value = TRUE)
}

print.trophic_model <- function(x, ...) {
  cat(sprintf("A %s: %s\n", x$kind, x$title))
  for (part in Filter(length, x[c("parameters", "states")])) print(part)
  invisible(x)
}
