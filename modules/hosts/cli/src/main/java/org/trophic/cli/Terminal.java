package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.trophic.files.AtomicFiles;

/** The three streams of a command, in UTF-8 whatever the locale. */
public final class Terminal {
  private static final int USUAL_WIDTH = 100;
  private static final int FILE_TYPE_BITS = 0xf000;
  private static final int PIPE = 0x1000;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean watched;
  private boolean ownsProcess;
  private int statusLength;

  /**
   * Wraps some streams.
   *
   * @param watched whether a person sees standard error as it comes, so that progress is worth
   *     showing
   */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.watched = watched;
  }

  static Terminal system() {
    var terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            ("1".equals(System.getenv("TROPHIC_STDERR_IS_TERMINAL"))
                    || Boolean.getBoolean("trophic.stderr.terminal"))
                && !"dumb".equals(System.getenv("TERM")));
    terminal.ownsProcess = true;
    // What a plug-in or a library prints must not end up in the middle of a result.
    System.setOut(terminal.err);
    return terminal;
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  boolean isWatched() {
    return watched;
  }

  boolean ownsProcess() {
    return ownsProcess;
  }

  /** Returns how long a line may be. */
  public int width() {
    String columns = ownsProcess ? System.getenv("COLUMNS") : null;
    return columns != null && columns.matches("[0-9]{2,4}")
        ? Math.max(40, Integer.parseInt(columns))
        : USUAL_WIDTH;
  }

  /** Writes text for people to standard output. */
  public void print(String text) throws IOException {
    write(stream -> stream.write(harmless(text).getBytes(UTF_8)));
  }

  /**
   * Writes to standard output. It is not a failure if the reader closes the pipe, as {@code head}
   * does.
   */
  public void write(AtomicFiles.Content content) throws IOException {
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      if (!isClosedPipe(e)) {
        throw new IOException("Cannot write to standard output: " + e.getMessage(), e);
      }
    }
  }

  private boolean isClosedPipe(IOException failure) {
    if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    // The message is in the user's language.
    try {
      return ownsProcess
          && Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE_BITS) == PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Writes a warning to standard error. */
  public void warn(String message) {
    error("warning: " + message);
  }

  /** Writes a line to standard error. */
  public synchronized void error(String message) {
    status("");
    err.println(harmless(message));
  }

  synchronized void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Shows a line on standard error in place of the last such line. The empty text clears it. */
  synchronized void status(String line) {
    if (statusLength > 0 || !line.isEmpty()) {
      String padding = " ".repeat(Math.max(0, statusLength - line.length()));
      err.print("\r" + harmless(line) + padding + (line.isEmpty() ? "\r" : ""));
      err.flush();
      statusLength = line.length();
    }
  }

  /** Keeps a model's title or label from acting as a command to the terminal. */
  private static String harmless(String text) {
    char[] characters = text.replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }
}
