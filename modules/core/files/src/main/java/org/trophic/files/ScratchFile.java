package org.trophic.files;

import java.io.EOFException;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.CompletionHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/**
 * A temporary file that the system deletes when this object is collected, or the process ends in
 * any way. That holds on Windows too, where a file cannot be deleted by name while it is open.
 */
final class ScratchFile {
  private static final Cleaner CLEANER = Cleaner.create();

  private static final CompletionHandler<Integer, CompletableFuture<Integer>> COMPLETING =
      new CompletionHandler<>() {
        @Override
        public void completed(Integer bytes, CompletableFuture<Integer> outcome) {
          outcome.complete(bytes);
        }

        @Override
        public void failed(Throwable failure, CompletableFuture<Integer> outcome) {
          outcome.completeExceptionally(failure);
        }
      };

  /** An ordinary channel would be closed by an interrupt. */
  private final AsynchronousFileChannel channel;

  ScratchFile(Path folder) throws IOException {
    AsynchronousFileChannel opened =
        AsynchronousFileChannel.open(
            Files.createTempFile(folder, "result-", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    channel = opened;
    CLEANER.register(this, () -> close(opened));
  }

  private static void close(AsynchronousFileChannel channel) {
    try {
      channel.close();
    } catch (IOException _) {
      // The file then goes when the process ends.
    }
  }

  void read(ByteBuffer rest, long position) throws IOException {
    transfer(rest, outcome -> channel.read(rest, position + rest.position(), outcome, COMPLETING));
  }

  void write(ByteBuffer rest, long position) throws IOException {
    transfer(rest, outcome -> channel.write(rest, position + rest.position(), outcome, COMPLETING));
  }

  private static void transfer(ByteBuffer rest, Consumer<CompletableFuture<Integer>> start)
      throws IOException {
    try {
      while (rest.hasRemaining()) {
        var outcome = new CompletableFuture<Integer>();
        start.accept(outcome);
        if (outcome.join() < 0) {
          throw new EOFException("the file ends too soon");
        }
      }
    } catch (CompletionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }
}
