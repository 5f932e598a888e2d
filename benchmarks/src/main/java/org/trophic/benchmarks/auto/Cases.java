package org.trophic.benchmarks.auto;

import java.util.List;
import org.trophic.api.model.Model;

/** The models and parameters on which the programs are compared. */
final class Cases {
  private static final String LESLIE_GOWER =
      """
      x' = x*(1 - x - alpha*y/(0.1 + x))
      y' = rho*y*(1 - 0.3*y/(0.1 + x) - y)
      param alpha = 0.45 in [0.3, 0.6], rho = 0.1 in [0.01, 0.5]
      state x = 0.5 in [0, 1.2]
      state y = 0.3 in [0, 1]
      """;

  private static final String BAZYKIN =
      """
      x' = x - x*y/(1 + alpha*x) - 0.01*x^2
      y' = -y + x*y/(1 + alpha*x) - delta*y^2
      param alpha = 0.3 in [0.005, 1], delta = 0.16 in [0.002, 0.4]
      state x = 5 in [0, 110]
      state y = 1 in [0, 30]
      """;

  private static final String HASTINGS_POWELL =
      """
      x' = x*(1 - x) - 5*x*y/(1 + b1*x)
      y' = 5*x*y/(1 + b1*x) - 0.1*y*z/(1 + 2*y) - 0.4*y
      z' = 0.1*y*z/(1 + 2*y) - d2*z
      param b1 = 3 in [1, 3.2], d2 = 0.01 in [0.004, 0.02]
      state x = 0.8 in [0, 1.1]
      state y = 0.2 in [0, 0.6]
      state z = 9 in [0, 40]
      """;

  private static final String MCCANN_YODZIS =
      """
      x' = x*(1 - x/K) - 0.4*2.009*x*y/(x + 0.16129)
      y' = 0.4*y*(2.009*x/(x + 0.16129) - 1) - 0.08*2.876*y*z/(y + 0.5)
      z' = 0.08*z*(2.876*y/(y + 0.5) - 1)
      param K = 0.9 in [0.3, 1]
      state x = 0.55 in [0, 1.2]
      state y = 0.35 in [0, 1]
      state z = 0.8 in [0, 1.5]
      """;

  private static final String ROSENZWEIG_MACARTHUR =
      """
      N' = N*(1 - N/K) - N*P/(1 + N)
      P' = 0.5*N*P/(1 + N) - 0.25*P
      param K = 4 in [0.5, 6]
      state N = 2 in [0, 7]
      state P = 1 in [0, 4]
      """;

  private static final String ALLEE =
      """
      x' = x*(x - 0.2)*(1 - x) - x*y
      y' = y*(x - m)
      param m = 0.7 in [0.1, 1.1]
      state x = 0.7 in [0, 1.2]
      state y = 0.1 in [0, 0.5]
      """;

  private static final String MORRIS_LECAR =
      """
      v' = I - 0.5*(v + 0.5) - 2*w*(v + 0.7) - (1 + tanh((v + 0.01)/0.15))/2*(v - 1)
      w' = phi*((1 + tanh((v - 0.1)/0.145))/2 - w)*cosh((v - 0.1)/0.29)
      param I = 0 in [-0.05, 0.12], phi = 1.15 in [0.2, 2.5]
      state v = 0 in [-0.8, 0.6]
      state w = 0 in [0, 1]
      """;

  private static final String REACTOR =
      """
      x' = -x + D*(1 - x)*exp(y)
      y' = -(1 + beta)*y + 14*D*(1 - x)*exp(y)
      param D = 0.1 in [0.01, 0.3], beta = 2 in [0.5, 3]
      state x = 0.5 in [0, 1]
      state y = 2 in [0, 10]
      """;

  private static final String LORENZ =
      """
      x' = 10*(y - x)
      y' = x*(r - z) - y
      z' = x*y - 8/3*z
      param r = 28 in [0.5, 30]
      state x = 1 in [-30, 30]
      state y = 1 in [-30, 30]
      state z = 1 in [0, 60]
      """;

  private static final String LORENZ_84 =
      """
      x' = -y^2 - z^2 - 0.25*x + 0.25*F
      y' = x*y - 4*x*z - y + G
      z' = 4*x*y + x*z - z
      param F = 4 in [0.2, 4.6], G = 1 in [0.1, 2]
      state x = 1 in [-3, 5]
      state y = 0 in [-3, 3]
      state z = 0 in [-3, 3]
      """;

  private static final String CATALYST =
      """
      z = 1 - x - y - s
      x' = 5*z^2 - 2*x^2 - 10*x*y
      y' = q*z - 0.1*y - 10*x*y
      s' = 0.0675*(z - k*s)
      param q = 1 in [0.5, 2], k = 0.4 in [0.1, 1.2]
      state x = 0.1 in [0, 1]
      state y = 0.1 in [0, 1]
      state s = 0.1 in [0, 1]
      """;

  private Cases() {}

  static List<Case> all() {
    return List.of(
        of("leslie-gower", LESLIE_GOWER, 0.01, 1000, "alpha"),
        of("bazykin", BAZYKIN, 0.2, 500, "alpha"),
        of("rosenzweig-macarthur", ROSENZWEIG_MACARTHUR, 0.05, 1000, "K"),
        of("allee", ALLEE, 0.01, 150, "m"),
        of("morris-lecar", MORRIS_LECAR, 0.01, 100, "I"),
        of("reactor", REACTOR, 0.05, 50, "D"),
        new Case("hastings-powell", Model.parse(HASTINGS_POWELL), List.of("b1"), 0.012, 5000, 0.01),
        of("mccann-yodzis", MCCANN_YODZIS, 0.005, 5000, "K"),
        of("lorenz", LORENZ, 0.5, 20, "r"),
        of("lorenz-84", LORENZ_84, 0.02, 500, "F"),
        of("catalyst", CATALYST, 0.005, 20_000, "q"),
        of("leslie-gower", LESLIE_GOWER, 0.01, 0, "alpha", "rho"),
        of("bazykin", BAZYKIN, 0.2, 0, "alpha", "delta"),
        of("morris-lecar", MORRIS_LECAR, 0.01, 0, "I", "phi"),
        of("reactor", REACTOR, 0.05, 0, "D", "beta"),
        of("hastings-powell", HASTINGS_POWELL, 0.03, 0, "b1", "d2"),
        of("lorenz-84", LORENZ_84, 0.02, 0, "F", "G"),
        of("catalyst", CATALYST, 0.005, 0, "q", "k"));
  }

  private static Case of(String name, String text, double step, double endless, String... varied) {
    return new Case(name, Model.parse(name, text), List.of(varied), step, endless, 0);
  }
}
