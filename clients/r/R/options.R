# Writes R's values as the options of the command line.

r_name <- function(name) ifelse(name == "continue", "continuation", gsub("[-.]", "_", name))

# Returns each option's texts, as a named list. An option that is NULL keeps its default.
encode_options <- function(given, known = character(), repeatable = character()) {
  given <- Filter(Negate(is.null), given)
  require_names(given, "An option")
  own <- known[match(r_name(names(given)), r_name(known))]
  names <- ifelse(is.na(own), gsub("[_.]", "-", names(given)), own)
  encoded <- Map(function(name, value) I(option_texts(name, value, name %in% repeatable)), names, given)
  structure(encoded, names = as.character(names))
}

require_names <- function(values, what) {
  if (length(values) > 0 && (is.null(names(values)) || !all(nzchar(names(values))))) {
    fail(paste(what, "needs a name, as in K = 5."), "trophic_input_error")
  }
}

option_texts <- function(name, value, repeatable) {
  if (is.data.frame(value)) {
    return(table_text(value))
  }
  named <- !is.null(names(value))
  parts <- if (named) {
    assignments(value)
  } else if (is.list(value)) {
    unlist(lapply(value, option_texts, name = name, repeatable = FALSE))
  } else {
    texts(value)
  }
  # The values of several states make up one start.
  if (repeatable && !(named && name == "start")) parts else paste(parts, collapse = ",")
}

# Two or three numbers are a range, from:to[:count], unless they are in I(). Any others are a list of values.
assignments <- function(values) {
  require_names(values, "A value")
  written <- Map(
    function(name, value) {
      if (is.null(value)) {
        return(name)
      }
      if (is.numeric(value) && length(value) %in% 2:3 && !inherits(value, "AsIs")) {
        return(paste0(name, "=", paste(ifelse(is.na(value), "", texts(value)), collapse = ":")))
      }
      # With a point in each number, no comma can be taken for a decimal one.
      listed <- if (is.numeric(value) && length(value) > 1) sub("^(-?[0-9]+)$", "\\1.0", texts(value)) else texts(value)
      paste0(name, "=", paste(listed, collapse = ","))
    },
    names(values), values
  )
  as.character(unlist(written))
}

# Seventeen digits give a double back exactly.
texts <- function(value) {
  if (is.logical(value)) {
    return(tolower(value))
  }
  if (is.numeric(value)) sprintf("%.17g", value) else as.character(value)
}

table_text <- function(frame) {
  quoted <- function(cells) paste0('"', gsub('"', '""', cells), '"')
  columns <- lapply(frame, function(column) {
    ifelse(is.na(column), "NA", if (is.numeric(column)) texts(column) else quoted(as.character(column)))
  })
  rows <- do.call(paste, c(unname(columns), sep = ","))
  paste0(c("# file: the data frame", paste(quoted(names(frame)), collapse = ","), rows), "\n", collapse = "")
}
