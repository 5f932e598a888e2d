package org.trophic.benchmarks.auto;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trophic.benchmarks.Programs;

/** AUTO, linked with one model. */
final class Program {
  static final Path LIBRARY =
      Path.of(Objects.requireNonNullElse(System.getenv("AUTO_DIR"), "/usr/lib/auto-07p"), "lib");

  private static final int PERIOD = 10;

  /**
   * A labelled solution.
   *
   * @param type AUTO's code for it
   * @param text its record, from which a later run can start
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Label(int type, int number, double[] parameters, double[] min, double[] max, String text) {
    double period() {
      return parameters[PERIOD];
    }
  }

  private final Path folder;
  private final int states;
  private double seconds;
  private int runs;

  Program(Case problem) throws IOException, InterruptedException {
    folder =
        Files.createDirectories(Programs.scratch().resolve("auto").resolve(problem.name()))
            .toAbsolutePath();
    states = problem.model().states().size();
    Path source =
        Files.writeString(
            folder.resolve("model.f90"), Fortran.of(problem.model(), problem.varied()));
    var command =
        new ArrayList<>(
            List.of("gfortran", "-O2", "-fopenmp", source.toString(), "-o", folder + "/model"));
    try (Stream<Path> files = Files.list(LIBRARY)) {
      files.map(Path::toString).filter(name -> name.endsWith(".o")).sorted().forEach(command::add);
    }
    Programs.output(command);
  }

  /** Returns the CPU time of all runs so far, without compiling. */
  double seconds() {
    return seconds;
  }

  int runs() {
    return runs;
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** Runs with some constants, from a label's record or from none, and returns the new labels. */
  List<Label> run(String constants, String restart) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("fort.2"),
        "NDIM=" + states + ", NPAR=14, JAC=1, IID=0, MXBF=0\n" + constants + "\n");
    Files.writeString(folder.resolve("fort.3"), restart);
    Files.writeString(folder.resolve("fort.8"), "");
    // A run that loops while it logs is stopped at 50 MB, and what it labelled until then counts.
    String script =
        "cd \"$0\" || exit; ulimit -c 0 -f 50000 -t 120; TIMEFORMAT='%3U %3S'; time OMP_NUM_THREADS=1 ./model >output; true";
    String times =
        Programs.output(List.of("env", "LC_ALL=C", "bash", "-c", script, folder.toString()));
    seconds += Arrays.stream(numbers(times.lines().toList().getLast())).sum();
    runs++;
    List<String> lines = Files.readAllLines(folder.resolve("fort.8"));
    var labels = new ArrayList<Label>();
    for (int at = 0; at < lines.size(); ) {
      double[] header = numbers(lines.get(at));
      int end = at + 1 + (int) header[8];
      if (end <= lines.size()) {
        labels.add(label(header, lines.subList(at, end)));
      }
      at = end;
    }
    return labels;
  }

  /**
   * A record has a header, a row of time and states for each mesh point, and last the parameters.
   */
  private Label label(double[] header, List<String> record) {
    double[] body = numbers(String.join(" ", record.subList(1, record.size())));
    double[] min = Arrays.copyOfRange(body, 1, 1 + states);
    double[] max = min.clone();
    for (int row = 1; row < (int) header[6]; row++) {
      int offset = row * (int) header[7] + 1;
      Arrays.setAll(min, i -> Math.min(min[i], body[offset + i]));
      Arrays.setAll(max, i -> Math.max(max[i], body[offset + i]));
    }
    double[] parameters = Arrays.copyOfRange(body, body.length - (int) header[11], body.length);
    return new Label(
        (int) header[2], (int) header[3], parameters, min, max, String.join("\n", record) + "\n");
  }

  /** Fortran leaves the letter out of an exponent of three digits. */
  private static double[] numbers(String text) {
    return Arrays.stream(text.trim().replaceAll("(\\d)([-+]\\d{3})", "$1E$2").split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
