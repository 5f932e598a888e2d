# One `trophic serve` process, which is started when it is first needed.

PROTOCOL <- 1

# How long a cancelled run, or an engine whose input has closed, may take to end.
GRACE_SECONDS <- 5

engine <- new.env(parent = emptyenv())

fail <- function(message, class) {
  stop(errorCondition(message, class = c(class, "trophic_error")))
}

warn <- function(warnings) {
  for (each in warnings) {
    warning(warningCondition(each$message, code = each$code, class = "trophic_warning"))
  }
}

find_command <- function() {
  named <- Sys.getenv("TROPHIC_COMMAND")
  usual <- c(
    "trophic",
    file.path(Sys.getenv(c("ProgramFiles", "LOCALAPPDATA")), "Trophic", "app", "trophic.cmd"),
    path.expand(paste0(c("", "~"), "/Applications/Trophic.app/Contents/app/trophic"))
  )
  found <- Sys.which(if (nzchar(named)) named else usual)
  if (any(nzchar(found))) {
    return(unname(found[nzchar(found)][1]))
  }
  fail(
    paste(
      if (nzchar(named)) sprintf("TROPHIC_COMMAND is %s, which is not a program.", named) else "Trophic was not found.",
      "Install its package for your system, or unpack its zip file, as docs/installing.md in Trophic's source",
      "describes. If the command is not on the path, set the environment variable TROPHIC_COMMAND to it:",
      "the file trophic, or trophic.cmd on Windows."
    ),
    "trophic_engine_error"
  )
}

# Relative paths in requests refer to the engine's folder, and a forked process needs an engine of its own.
origin <- function() list(process = Sys.getpid(), folder = getwd())

ensure_engine <- function() {
  if (!is.null(engine$process) && identical(engine$origin, origin())) {
    return(invisible())
  }
  stop_engine()
  command <- find_command()
  words <- if (grepl("[.]cmd$", command, ignore.case = TRUE)) c("cmd.exe", "/c", "call", command) else command
  engine$messages <- tempfile("trophic")
  engine$process <- processx::process$new(
    words[1], c(words[-1], "serve"),
    stdin = "|", stdout = "|", stderr = engine$messages, encoding = "UTF-8", windows_hide_window = TRUE
  )
  engine$origin <- origin()
  engine$requests <- 0L
  engine$lines <- character()
  engine$analyses <- NULL
  protocol <- receive()$ready$protocol
  if (!isTRUE(protocol == PROTOCOL)) {
    stop_engine()
    fail(sprintf("%s does not speak protocol %d. Update it and this package.", command, PROTOCOL), "trophic_engine_error")
  }
}

stop_engine <- function() {
  process <- engine$process
  engine$process <- NULL
  if (!is.null(process) && engine$origin$process == Sys.getpid()) {
    close(process$get_input_connection())
    process$wait(1000 * GRACE_SECONDS)
    process$kill()
    unlink(engine$messages)
  }
  invisible()
}

.onUnload <- function(libpath) stop_engine()

send <- function(request) {
  engine$requests <- engine$requests + 1L
  if (is.null(request[["id"]])) request$id <- engine$requests
  bytes <- charToRaw(paste0(enc2utf8(jsonlite::toJSON(request, auto_unbox = TRUE, null = "null")), "\n"))
  # The pipe takes only a part of a long request at a time. If the engine has died, reading its answer says so.
  suspendInterrupts(try(while (length(bytes) > 0) bytes <- engine$process$write_input(bytes), silent = TRUE))
  request$id
}

# Returns the next message, or NULL at the deadline.
receive <- function(deadline = Inf) {
  while (length(engine$lines) == 0) {
    if (as.numeric(Sys.time()) > deadline) {
      return(NULL)
    }
    if (!engine$process$is_incomplete_output()) report_death()
    engine$process$poll_io(200)
    lines <- engine$process$read_output_lines()
    # The JVM may print messages of its own, and a line is cut if the engine dies.
    engine$lines <- lines[startsWith(lines, "{") & endsWith(lines, "}")]
  }
  line <- engine$lines[1]
  engine$lines <- engine$lines[-1]
  tryCatch(jsonlite::parse_json(line), error = function(failure) report_death())
}

report_death <- function() {
  said <- utils::tail(readLines(engine$messages, warn = FALSE), 20)
  stop_engine()
  fail(paste(c("The Trophic engine stopped. The next call starts another.", said), collapse = "\n"), "trophic_engine_error")
}

# Cancels a run, and ends the engine if the run does not stop.
cancel <- function(id) {
  send(list(id = id, method = "cancel"))
  # The interrupt may have taken the answer, so a further request shows when the engine is free.
  probe <- send(list(method = "models"))
  deadline <- as.numeric(Sys.time()) + GRACE_SECONDS
  repeat {
    reply <- tryCatch(receive(deadline), trophic_engine_error = function(failure) NULL)
    if (is.null(reply)) {
      if (!is.null(engine$process)) engine$process$kill()
      return(stop_engine())
    }
    if (identical(reply$id, probe)) {
      return(invisible())
    }
  }
}

# Returns the answer to a request. An interrupt cancels it.
call_engine <- function(request, progress = NULL) {
  ensure_engine()
  # Progress is always asked for: an engine that cannot report it knows that R has gone.
  id <- send(c(request, progress = TRUE))
  on.exit(if (!is.null(engine$process)) cancel(id))
  repeat {
    reply <- receive()
    if (is.null(reply$progress)) {
      if (is.null(reply$id) || identical(reply$id, id)) break
    } else if (!is.null(progress)) {
      progress(reply$progress$stage, reply$progress$fraction)
    }
  }
  on.exit()
  if (!is.null(reply$error)) {
    fail(reply$error$message, if (reply$error$kind == "input") "trophic_input_error")
  }
  reply$result
}
