package org.trophic.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.speed.Workload.Check;
import org.trophic.benchmarks.speed.Workload.Goals;
import org.trophic.benchmarks.speed.Workload.Printed;

/** The workloads, as a user would type them. */
final class Workloads {
  private Workloads() {}

  static List<Workload> all() {
    return List.of(
        bothExponents(),
        exponentChart(),
        ensemble(),
        foodChain(),
        delaySweep(),
        turingPattern(),
        individuals());
  }

  private static Workload bothExponents() {
    String model =
        """
        x(n+1) = x + l*x*(1 - x - alpha*y/(m + x) - h/(c + x))
        y(n+1) = y + rho*l*y*(1 - beta*y/(m + x))
        param alpha = 1, beta = 2, m = 2, h = 1, c = 2.1, rho = 3, l = 0.5
        state x = 0.01
        state y = 0.02
        """;
    return new Workload(
        "W1",
        "lyapunov",
        model,
        List.of("vary=l=0.2:0.9:4096", "transient=1000", "steps=8000"),
        new Printed("lyapunov", "lambda1"),
        result ->
            new double[] {mean(result, "lyapunov", "lambda1"), mean(result, "lyapunov", "lambda2")},
        List.of(
            new Check("mean lambda1", -0.0065, 0.0002), new Check("mean lambda2", -0.9697, 0.0002)),
        new Goals(0.9, 1.5));
  }

  private static Workload exponentChart() {
    String model =
        """
        H(n+1) = H*exp(r - a*P - b*H - c)
        P(n+1) = P*exp(s - d*P/H - k)
        param r = 3, a = 1, b = 1.8, c = 0.99, s = 6, d = 0.4, k = 5
        state H = 0.5
        state P = 1.3
        """;
    return new Workload(
        "W2",
        "lyapunov",
        model,
        List.of(
            "vary=r=2:4:128", "vary=a=0.1:2.9:128", "exponents=1", "transient=400", "steps=1600"),
        new Printed("lyapunov", "lambda1"),
        result ->
            new double[] {
              mean(result, "lyapunov", "lambda1"),
              (double) cells(result, "lyapunov", "lambda1").filter(lambda -> lambda > 0.01).count()
            },
        List.of(
            new Check("mean lambda1", -0.0508, 0.0004), new Check("cells above 0.01", 4295, 30)),
        new Goals(0.95, 1.2));
  }

  private static Workload ensemble() {
    String model =
        """
        x(n+1) = x + l*(a*x - x^2 - b*x*z) + k*eps
        y(n+1) = y + l*(z - y) + k*eta
        z(n+1) = z + l*(-c*z + d*x*z + f*y - g*z^2) + k*xi
        noise eps, eta, xi
        param a = 0.1, b = 7, c = 6, d = 0.01, f = 0.1, g = 8, l = 0.42, k = 0.0001
        state x = 0.3
        state y = 0.2
        state z = 0.1
        """;
    return new Workload(
        "W3",
        "noise",
        model,
        List.of("paths=65536", "transient=399", "steps=1"),
        new Printed("moments", "mean"),
        result -> {
          double[] means = cells(result, "moments", "mean").toArray();
          double[] covariance = cells(result, "covariance", "value").toArray();
          return new double[] {
            means[0],
            means[1],
            means[2],
            covariance[8],
            covariance[2],
            result.table("moments").column("skewness").number(2),
            // The C programs print the kurtosis, and not its excess.
            result.table("moments").column("kurtosis").number(2) + 3
          };
        },
        List.of(
            new Check("mean x", 0.17850, 0.00002),
            new Check("mean y", -0.14824, 0.00002),
            new Check("mean z", 0.11182, 0.00002),
            new Check("variance of z", 8.85e-8, 0.03 * 8.85e-8),
            new Check("covariance of x and z", 9.3e-9, 0.2 * 9.3e-9),
            new Check("skewness of z", 0, 0.05),
            new Check("kurtosis of z", 3, 0.1)),
        new Goals(0.85, 1));
  }

  private static Workload foodChain() {
    String model =
        """
        x' = x*(1 - x) - F
        y' = F - G - d1*y
        z' = G - d2*z
        F = a1*x*y/(1 + b1*x)
        G = a2*y*z/(1 + b2*y)
        param a1 = 5, b1 = 3, a2 = 0.1, b2 = 2, d1 = 0.4, d2 = 0.01
        state x = 0.8, y = 0.2, z = 8
        """;
    return new Workload(
        "W4",
        "orbit",
        model,
        List.of(
            "vary=b1=2:6.2:1024",
            "transient=2000",
            "time=2000",
            "rtol=1e-8",
            "atol=1e-10",
            "chaos-test=false"),
        new Printed("regimes", "max_z"),
        result -> new double[] {mean(result, "regimes", "max_z")},
        List.of(new Check("mean largest z", 8.42, 0.02)),
        new Goals(0.75, 1));
  }

  private static Workload delaySweep() {
    String model =
        """
        x' = 0.2*x(t - tau)/(1 + x(t - tau)^10) - 0.1*x
        param tau = 17
        state x = 0.5
        """;
    return new Workload(
        "W5",
        "orbit",
        model,
        List.of(
            "vary=tau=5:30:1024", "transient=1000", "time=1000", "rtol=1e-6", "chaos-test=false"),
        new Printed("regimes", "max_x"),
        result -> new double[] {mean(result, "regimes", "max_x")},
        List.of(new Check("mean largest x", 1.288, 0.003)),
        new Goals(Map.of(CProgram.PLAIN, 1.5, new DeSolve(), 2000.0)));
  }

  private static Workload turingPattern() {
    String model =
        """
        u' = u*(1 - u) - u*v/(u + 0.1) + laplacian(u)
        v' = 0.3*v*(1 - v/u) + 40*laplacian(v)
        space x in [0, 200], y in [0, 200]
        state u = 0.27 + 0.02*cos(12*pi*x/200)*cos(10*pi*y/200), v = 0.27
        """;
    return new Workload(
        "W6",
        "pattern",
        model,
        List.of("grid=256", "time=200"),
        new Printed("summary", "max"),
        result ->
            Stream.of("mean", "max")
                .mapToDouble(column -> result.table("summary").column(column).number(0))
                .toArray(),
        List.of(new Check("mean u", 0.3546, 0.002), new Check("largest u", 0.4546, 0.002)),
        new Goals(Map.of(CProgram.PLAIN, 3.0, new PyPde(), 55.0)));
  }

  private static Workload individuals() {
    String model =
        """
        rate N*(1 - N/2000): N = N + 1
        rate 0.001*N*P: N = N - 1, P = P + 1
        rate 0.5*P: P = P - 1
        state N = 500, P = 750
        """;
    return new Workload(
        "W9",
        "noise",
        model,
        List.of("paths=2048", "transient=19.9", "time=0.1", "dt=0.1"),
        new Printed("moments", "mean"),
        result ->
            new double[] {
              result.table("moments").column("mean").number(0),
              result.table("moments").column("sd").number(0)
            },
        List.of(new Check("mean of N", 500, 4), new Check("sd of N", 50, 3)),
        new Goals(Map.of(CProgram.PLAIN, 3.0)));
  }

  private static DoubleStream cells(Result result, String table, String column) {
    return Arrays.stream(result.table(table).column(column).toArray());
  }

  private static double mean(Result result, String table, String column) {
    return cells(result, table, column).average().orElseThrow();
  }
}
