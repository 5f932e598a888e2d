package org.trophic.engines.cycles;

/** Eliminations in place, for the many small systems of one cycle, where copies would dominate. */
final class InPlaceElimination {
  private InPlaceElimination() {}

  /** Turns the columns B of the rows [A B] into the solution of A X = B, by partial pivoting. */
  static void solve(double[][] rows) {
    int size = rows.length;
    int width = rows[0].length;
    for (int column = 0; column < size; column++) {
      int best = column;
      for (int i = column + 1; i < size; i++) {
        if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) {
          best = i;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[column];
      rows[column] = pivot;
      double inverse = 1 / pivot[column];
      for (int i = column + 1; i < size; i++) {
        double[] row = rows[i];
        double factor = row[column] * inverse;
        for (int j = column + 1; factor != 0 && j < width; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
    substituteBack(rows, size);
  }

  /** Solves the first rows, whose first columns are triangular, for all their other columns. */
  static void substituteBack(double[][] rows, int size) {
    for (int i = size - 1; i >= 0; i--) {
      double[] row = rows[i];
      double inverse = 1 / row[i];
      for (int j = size; j < row.length; j++) {
        double sum = row[j];
        for (int l = i + 1; l < size; l++) {
          sum -= row[l] * rows[l][j];
        }
        row[j] = sum * inverse;
      }
    }
  }

  /** Rotates the rows until their first columns are triangular. */
  static void triangulate(double[][] rows, int columns) {
    for (int column = 0; column < columns; column++) {
      double[] upper = rows[column];
      for (int i = column + 1; i < rows.length; i++) {
        double[] lower = rows[i];
        double length = Math.sqrt(upper[column] * upper[column] + lower[column] * lower[column]);
        if (lower[column] == 0 || length == 0) {
          continue;
        }
        double cosine = upper[column] / length;
        double sine = lower[column] / length;
        for (int j = column; j < upper.length; j++) {
          double above = upper[j];
          upper[j] = cosine * above + sine * lower[j];
          lower[j] = cosine * lower[j] - sine * above;
        }
        lower[column] = 0;
      }
    }
  }
}
