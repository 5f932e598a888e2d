package org.trophic.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An error in the input that the user can fix. The message names the cause and, where one is known,
 * the fix. Hosts show it with no stack trace, and the command line exits with status 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * A span of one line of a text.
   *
   * @param source the file's name, or the model's id
   * @param line counted from 1
   * @param column counted from 1
   * @param length in characters
   */
  public record Place(String source, int line, int column, int length) {}

  private final transient @Nullable Place place;

  /** Reports input that has no place in a text, such as an option. */
  public InputException(String message) {
    super(message);
    this.place = null;
  }

  /** Reports a fault in a text. The message is shown as it is, so it starts with the place. */
  public InputException(Place place, String message) {
    super(message);
    this.place = place;
  }

  /** Returns where the fault is, for an editor to underline. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
