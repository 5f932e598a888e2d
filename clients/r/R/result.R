# What an analysis gives: tables, findings and figures.

new_result <- function(request, answer) {
  result <- list(
    tables = structure(lapply(answer$tables, as_frame), names = field(answer$tables, "name")),
    findings = as.character(answer$findings),
    warnings = data.frame(code = field(answer$warnings, "code"), message = field(answer$warnings, "message")),
    complete = answer$complete,
    settings = lapply(answer$settings, as.character),
    figures = as.character(answer$figures)
  )
  structure(result, class = "trophic_result", request = request)
}

as_frame <- function(table) {
  list2DF(structure(lapply(table$columns, cells), names = field(table$columns, "name")), table$rows)
}

cells <- function(column) {
  decoded <- function(piece) readBin(jsonlite::base64_dec(piece), "double", nchar(piece, "bytes") %/% 8, endian = "little")
  values <- as.numeric(unlist(lapply(column$bits, decoded)))
  values[is.nan(values)] <- NA
  switch(column$type,
    text = as.character(column$words)[values + 1],
    boolean = values != 0,
    integer = if (all(abs(values) <= .Machine$integer.max, na.rm = TRUE)) as.integer(values) else values,
    values
  )
}

`$.trophic_result` <- function(x, name) {
  if (name %in% names(x)) x[[name]] else x[["tables"]][[match(r_name(name), r_name(names(x[["tables"]])))]]
}

.DollarNames.trophic_result <- function(x, pattern = "") {
  grep(pattern, c(r_name(names(x$tables)), names(x)), value = TRUE)
}

print.trophic_result <- function(x, ...) {
  tables <- toString(sprintf("%s (%d rows)", names(x$tables), vapply(x$tables, nrow, integer(1))))
  doubt <- if (!x$complete) "The result may be incomplete: see its warnings."
  writeLines(strwrap(c(x$findings, doubt, paste("Tables:", tables))))
  invisible(x)
}

save_result <- function(result, file, ...) {
  export <- encode_options(list(...), repeatable = "edit")
  request <- c(attr(result, "request"), list(method = "write", file = path.expand(file), export = export))
  warn(call_engine(request)$warnings)
  invisible(file)
}

plot.trophic_result <- function(x, figure = NULL, ...) {
  file <- tempfile(fileext = ".png")
  on.exit(unlink(file))
  fitting <- list(figure = figure, size = paste0(paste(texts(grDevices::dev.size("in")), collapse = "x"), "in"), dpi = 200)
  do.call(save_result, c(list(x, file), utils::modifyList(fitting, list(...))))
  picture <- png::readPNG(file, native = TRUE)
  margins <- graphics::par(mar = rep(0, 4))
  on.exit(graphics::par(margins), add = TRUE)
  graphics::plot.new()
  graphics::plot.window(c(0, ncol(picture)), c(0, nrow(picture)), xaxs = "i", yaxs = "i", asp = 1)
  graphics::rasterImage(picture, 0, 0, ncol(picture), nrow(picture))
  invisible(x)
}
