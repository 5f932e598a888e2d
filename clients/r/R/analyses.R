# The installed analyses, as the engine declares them.

installed_analyses <- function() {
  ensure_engine()
  if (is.null(engine$analyses)) {
    declared <- call_engine(list(method = "analyses"))
    engine$analyses <- structure(declared, names = r_name(field(declared, "id")))
  }
  engine$analyses
}

field <- function(records, name) vapply(records, function(record) record[[name]], character(1), USE.NAMES = FALSE)

analyses <- function() {
  declared <- installed_analyses()
  data.frame(name = names(declared), title = field(declared, "title"), description = field(declared, "description"))
}

analysis_help <- function(analysis) {
  declared <- installed_analyses()[[r_name(analysis)]]
  if (is.null(declared)) fail(sprintf("There is no analysis %s. analyses() lists them.", analysis), "trophic_input_error")
  writeLines(c(strwrap(declared$description), "", "Options:"))
  for (option in declared$options) {
    choices <- if (length(option$choices) > 0) sprintf(" One of: %s.", toString(unlist(option$choices)))
    writeLines(strwrap(paste0(r_name(option$name), ": ", option$help, choices), indent = 2, exdent = 6))
  }
  invisible(data.frame(name = r_name(field(declared$options, "name")), help = field(declared$options, "help")))
}

analyse <- function(.model, .analysis, ..., progress = NULL) {
  declared <- installed_analyses()[[r_name(.analysis)]]
  repeatable <- Filter(function(option) option$repeatable, declared$options)
  request <- list(
    analysis = if (is.null(declared)) .analysis else declared$id,
    model = attr(.model, "request"),
    options = encode_options(list(...), field(declared$options, "name"), field(repeatable, "name"))
  )
  answer <- call_engine(c(request, method = "run", binary = TRUE), progress)
  # The text's own warnings were given when it was read.
  warn(answer$warnings[!field(answer$warnings, "message") %in% field(.model$warnings, "message")])
  new_result(request, answer)
}
