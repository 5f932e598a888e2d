package org.trophic.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;

/** Reads text files as editors on any system save them. Every user's text comes in through here. */
public final class TextFiles {
  /**
   * The text of a file, with no byte-order mark and with lines ended by LF.
   *
   * @param warning says how the file was read, if that was not as UTF-8
   */
  public record Contents(String text, Optional<Warning> warning) {}

  private static final int MOST_BYTES = 4 * InputLimits.CHARACTERS;
  private static final int BYTES_SAMPLED = 4096;

  private TextFiles() {}

  /**
   * Reads and {@linkplain #decode decodes} a file of at most 4 MB.
   *
   * @throws InputException if it is missing, unreadable, larger or not text
   */
  public static Contents read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder, where a file is needed");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + file);
    } catch (AccessDeniedException e) {
      throw new InputException("You have no permission to read " + file);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + e.getMessage());
    }
  }

  /**
   * Reads and {@linkplain #decode decodes} a stream of at most 4 MB.
   *
   * @param name the file's name, for messages
   * @throws InputException if it is larger, or not text
   */
  public static Contents read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new InputException(name + " is larger than the limit of 4 MB");
    }
    return decode(name, bytes);
  }

  /**
   * Decodes bytes that are UTF-8, UTF-16 with or without a byte-order mark, UTF-32 with one, or
   * else Windows-1252.
   *
   * @param name the file's name, for messages
   * @throws InputException if they are not plain text
   */
  public static Contents decode(String name, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 5), ISO_8859_1);
    if (head.startsWith("PK\3\4") || head.equals("{\\rtf") || head.equals("%PDF-")) {
      throw new InputException(
          name + " is a formatted document or an archive. Save it as plain text.");
    }
    Charset encoding = encoding(bytes, head);
    String text = new String(bytes, encoding);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(name + " is not a text file. Save it as plain text, in UTF-8.");
    }
    return new Contents(
        text.substring(text.startsWith("\uFEFF") ? 1 : 0)
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n'),
        encoding.equals(UTF_8) ? Optional.empty() : Optional.of(notUtf8(name, encoding)));
  }

  private static Warning notUtf8(String name, Charset encoding) {
    return new Warning(
        "not-utf-8",
        "%s is not in UTF-8, so it was read as %s. If a letter looks wrong, save the file in UTF-8."
            .formatted(name, encoding.name().replace("windows", "Windows")));
  }

  private static Charset encoding(byte[] bytes, String head) {
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return bytes[0] == 0 ? UTF_32BE : UTF_32LE;
    }
    // The ASCII characters of UTF-16 have a zero byte, which other text never holds.
    var zeros = new int[2];
    int sampled = Math.min(bytes.length, BYTES_SAMPLED);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    boolean wide = Math.abs(zeros[0] - zeros[1]) > sampled / 8;
    if (head.startsWith("\377\376") || (wide && zeros[1] > zeros[0])) {
      return UTF_16LE;
    }
    if (head.startsWith("\376\377") || wide) {
      return UTF_16BE;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException e) {
      boolean marked = head.startsWith("\357\273\277");
      return marked ? UTF_8 : Charset.forName("windows-1252");
    }
  }
}
