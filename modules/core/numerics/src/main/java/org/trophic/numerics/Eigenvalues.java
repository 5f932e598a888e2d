package org.trophic.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.WatchedDoubleStepQRDecomposition_DDRM;
import org.trophic.api.model.ModelKind;

/**
 * The eigenvalues of a real matrix.
 *
 * <p>Method: the matrix is split into its irreducible diagonal blocks, so that an absent species'
 * growth rate comes out exactly. Each block is balanced, and solved in closed form up to size two
 * and by the double-shift QR algorithm beyond.
 *
 * <p>A block that is not finite gives undefined (NaN) eigenvalues, which sort first. A defective
 * eigenvalue of multiplicity k in a block is only good to the k-th root of the rounding error.
 */
public final class Eigenvalues {
  private static final double[] RESTART_SHIFTS = {0, 0.37, -1.13, 2.71};

  private Eigenvalues() {}

  /**
   * Returns the eigenvalues, least stable first: by real part for a flow, by modulus for a map. Of
   * a complex pair, the one with the positive imaginary part comes first.
   */
  public static List<Complex> of(double[][] a, ModelKind kind) {
    var values = new ArrayList<Complex>(a.length);
    for (int[] block : irreducibleBlocks(a)) {
      values.addAll(ofBlock(Matrices.part(a, block)));
    }
    values.sort(leastStableFirst(kind));
    return List.copyOf(values);
  }

  /** Returns the order of {@link #of}. */
  public static Comparator<Complex> leastStableFirst(ModelKind kind) {
    return (a, b) -> {
      int order = kind == ModelKind.MAP ? Double.compare(b.abs(), a.abs()) : 0;
      order = order != 0 ? order : Double.compare(b.re(), a.re());
      order = order != 0 ? order : Double.compare(Math.abs(b.im()), Math.abs(a.im()));
      return order != 0 ? order : Double.compare(b.im(), a.im());
    };
  }

  /** Returns the groups of indices that reach each other through entries that are not zero. */
  public static List<int[]> irreducibleBlocks(double[][] a) {
    int size = a.length;
    var reaches = new BitSet[size];
    for (int i = 0; i < size; i++) {
      reaches[i] = new BitSet(size);
      for (int j = 0; j < size; j++) {
        reaches[i].set(j, i == j || a[i][j] != 0);
      }
    }
    for (int via = 0; via < size; via++) {
      for (BitSet reach : reaches) {
        if (reach.get(via)) {
          reach.or(reaches[via]);
        }
      }
    }
    var blocks = new ArrayList<int[]>();
    var placed = new boolean[size];
    var members = new int[size];
    for (int i = 0; i < size; i++) {
      int count = 0;
      for (int j = i; j < size; j++) {
        if (!placed[j] && reaches[i].get(j) && reaches[j].get(i)) {
          placed[j] = true;
          members[count++] = j;
        }
      }
      if (count > 0) {
        blocks.add(Arrays.copyOf(members, count));
      }
    }
    return blocks;
  }

  private static List<Complex> ofBlock(double[][] block) {
    if (block.length == 1 && !Double.isNaN(block[0][0])) {
      return List.of(Complex.real(block[0][0] + 0.0));
    }
    if (!Matrices.isFinite(block)) {
      return Collections.nCopies(block.length, Complex.UNDEFINED);
    }
    double[][] a = Balanced.of(block).matrix();
    double factor = Matrices.normalizer(Matrices.largest(a));
    for (int i = 0; i < a.length; i++) {
      a[i] = Vectors.times(factor, a[i]);
    }
    var values = new ArrayList<Complex>(a.length);
    for (Complex value : a.length == 2 ? ofPlane(a) : Iteration.eigenvalues(a)) {
      values.add(new Complex(value.re() / factor + 0.0, value.im() / factor + 0.0));
    }
    return values;
  }

  private static List<Complex> ofPlane(double[][] a) {
    double mean = (a[0][0] + a[1][1]) / 2;
    double gap = (a[0][0] - a[1][1]) / 2;
    double coupling = a[0][1] * a[1][0];
    double discriminant = gap * gap + coupling;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      return List.of(new Complex(mean, root), new Complex(mean, -root));
    }
    // Adding the root to a number of its own sign avoids cancellation.
    double offset = gap + Math.copySign(root, gap);
    double other = offset == 0 ? a[1][1] : a[1][1] - coupling / offset;
    return List.of(Complex.real(a[1][1] + offset), Complex.real(other));
  }

  /** A separate class, so that a planar model never loads the library's classes. */
  private static final class Iteration {
    static List<Complex> eigenvalues(double[][] a) {
      // The iteration can stall on a defective matrix; a shifted copy takes another path.
      for (double shift : RESTART_SHIFTS) {
        var decomposition = new WatchedDoubleStepQRDecomposition_DDRM(false);
        if (decomposition.decompose(new DMatrixRMaj(Matrices.shifted(a, shift)))) {
          var values = new ArrayList<Complex>(a.length);
          for (int i = 0; i < a.length; i++) {
            var value = decomposition.getEigenvalue(i);
            values.add(new Complex(value.real + shift, value.imaginary));
          }
          if (values.stream().allMatch(Complex::isFinite)) {
            return values;
          }
        }
      }
      return Collections.nCopies(a.length, Complex.UNDEFINED);
    }
  }
}
