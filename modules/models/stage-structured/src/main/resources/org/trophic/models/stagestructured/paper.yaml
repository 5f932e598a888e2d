format: 1
title: "Elhassanein: a noisy stage-structured map"
citation: A. Elhassanein, A stochastic discretized version of a stage-structured predator-prey model.
notes:
  What we find: >-
    Theorem 3.3, the cycles, the route to chaos and the noise statistics are confirmed. Stability ends
    in a flip at l = 0.332285, and the largest exponent stays negative up to about l = 0.429.
  Negative densities: >-
    Every cycle, and the chaos, has negative densities of predators, so none of them can describe a
    real population. Cautions under the figures say where.
  How we read the paper: >-
    The figures are rebuilt from their captions, so the axes and the lengths of runs are ours. Equation
    2.2 drops the square on z; we follow equation 3.1 and the printed numbers, which have it. We take
    the histograms and Tables 1 to 4 to pool all k from 0 to 0.0008. The tables come from runs of
    unstated length, so we allow 0.0003 in a mean or a standard deviation, 0.12 in a skewness and 0.3
    in a kurtosis. Runs of 1000 steps for each k scatter by about that much in the last two, at l = 0.33.
    A value of l that was read from a diagram may be off by one unit of its last digit.
  Beyond the paper: >-
    In the differential equations the predator simply dies out. So it does under a step that preserves
    positivity, over the same step sizes: the cycles and the chaos belong to the Euler step. The last two
    figures show this.

models:
  positive-map: {from: stage-structured, as: nsfd, name: l}

scenarios:
  paper: {model: stage-structured-map}
  flow: {model: stage-structured}
  positive: {model: positive-map, set: {l: 0.44}}

analyses:
  orbits: {run: orbit, scenario: paper, vary: {l: [0.1, 0.49, 781]}, figure: [orbit-x, orbit-y, orbit-z]}
  largest-exponent: {run: lyapunov, scenario: paper, vary: {l: [0.1, 0.49, 781]}, exponents: 1}
  figure-2:
    run: trajectory
    scenario: paper
    each: {l: [0.33, 0.334, 0.42, 0.44]}
    transient: 5000
    steps: 3000
    figure: phase-3d
    caption: Phase portraits without noise, of a fixed point, a 2-cycle, a 4-cycle and chaos.
  noisy-orbits:
    run: orbit
    scenario: paper
    each: {k: [0.00008, 0.0001, 0.0008]}
    vary: {l: [0.1, 0.49, 261]}
    figure: [orbit-x, orbit-y, orbit-z]
  noisy-exponents:
    run: lyapunov
    scenario: paper
    each: {k: [0.00008, 0.0001, 0.0008]}
    vary: {l: [0.1, 0.49, 391]}
    exponents: 1
  figure-4:
    run: trajectory
    scenario: paper
    set: {k: 0.0001}
    each: {l: [0.33, 0.334, 0.42, 0.44]}
    transient: 1000
    steps: 150
    figure: [series-x, series-y, series-z]
    share: false
    caption: Time series with noise of intensity k = 0.0001.
  figure-5:
    run: trajectory
    scenario: paper
    set: {k: 0.0008}
    each: {l: [0.33, 0.334, 0.42, 0.44]}
    transient: 1000
    steps: 150
    figure: [series-x, series-y, series-z]
    share: false
    caption: Time series at k = 0.0008.
  figure-6:
    run: trajectory
    scenario: paper
    each: {l: [0.33, 0.334, 0.42, 0.44], k: [0.0001, 0.0008]}
    transient: 1000
    steps: 3000
    figure: phase-3d
    share: false
    caption: Noisy phase portraits.
  figure-7:
    run: orbit
    scenario: paper
    each: {l: [0.33, 0.334, 0.42, 0.44]}
    vary: {k: [0, 0.0008, 161]}
    figure: [orbit-x, orbit-y, orbit-z]
    share: false
    caption: Attractors along the noise intensity.
  figure-8:
    run: lyapunov
    scenario: paper
    each: {l: [0.33, 0.331]}
    vary: {k: [0, 0.0008, 41]}
    exponents: 1
    transient: 5000
    steps: 100000
    caption: The largest exponent along the noise intensity. It stays negative.
  figure-9:
    run: noise
    scenario: paper
    each: {l: [0.33, 0.334, 0.42, 0.44]}
    vary: {k: [0, 0.0008, 81]}
    pool: true
    paths: 64
    transient: 3000
    steps: 4000
    figure: [histogram-x, histogram-y, histogram-z]
    share: false
    caption: Histograms, pooled over k from 0 to 0.0008.

  first-flip: {run: continue, scenario: paper, vary: {l: [0.1, 0.49]}, figure: none}
  bifurcations: {run: continue, scenario: paper, vary: {l: [0.1, 0.49]}, cycles: true, max-period: 8, window: {x: [0.01, 0.4]}, figure: bifurcation-z}
  onset-of-chaos: {run: orbit, scenario: paper, vary: {l: [0.42, 0.435, 301]}, figure: orbit-z}
  period-2: {run: equilibria, scenario: paper, set: {l: 0.334}, period: 2, figure: none}
  period-4: {run: equilibria, scenario: paper, set: {l: 0.42}, period: 4, figure: none}
  exponents: {run: lyapunov, scenario: paper, set: {l: 0.47}, figure: none}
  flow-series: {run: trajectory, scenario: flow, time: 22, figure: series-z}
  euler-series: {run: trajectory, scenario: paper, set: {l: 0.44}, steps: 50, figure: series-z}
  positive-series: {run: trajectory, scenario: positive, steps: 50, figure: series-z}
  positive-orbits: {run: orbit, scenario: positive, vary: {l: [0.1, 0.49, 391]}, figure: orbit-z}

figures:
  figure-1:
    panels: [orbits, largest-exponent]
    caption: Orbit diagrams of the three states, and the largest Lyapunov exponent, without noise.
  figure-3:
    panels: [noisy-orbits, noisy-exponents]
    columns: 3
    caption: As Figure 1, with noise. (a) to (i) are the orbit diagrams, and (j) to (l) the exponents.
  beyond-series:
    panels:
      - {analysis: euler-series, title: "Euler, l = 0.44"}
      - {analysis: flow-series, title: Differential equations}
      - {analysis: positive-series, title: "Positive step, l = 0.44"}
    columns: 3
    size: 174x60mm
    title: Beyond the paper, the flow
    caption: Adult predators over the same 22 units of time. Only the Euler map makes them negative.
  beyond-positive:
    panels:
      - {analysis: orbits, figure: orbit-z, title: Euler}
      - {analysis: positive-orbits, title: Positive step}
    share: true
    limits: {z: [-0.8, 0.3]}
    title: Beyond the paper, a step that preserves positivity
    caption: With the nonstandard step, the orbit goes to (a, 0, 0) at every step size shown.

tables:
  table-1:
    caption: Moments at l = 0.330, pooled over k. The kurtosis is the excess over 3.
    analysis: figure-9
    where: {l: 0.33}
    columns: &moments [variable, mean, median, sd, skewness, kurtosis]
    digits: 4
  table-2: {caption: Moments at l = 0.334., analysis: figure-9, where: {l: 0.334}, columns: *moments, digits: 4}
  table-3: {caption: Moments at l = 0.420., analysis: figure-9, where: {l: 0.42}, columns: *moments, digits: 4}
  table-4: {caption: Moments at l = 0.440., analysis: figure-9, where: {l: 0.44}, columns: *moments, digits: 4}

claims:
  - source: Theorem 3.3
    about: The step size at which (a, 0, 0) loses stability
    printed: 4/(1 + c - a*d + sqrt((a*d - c - 1)^2 + 4*(a*d - c + f)))
    result: {analysis: first-flip, where: {x: a, y: 0, z: 0}, column: l}
  - source: Conclusion
    about: That is a period doubling (type, criticality)
    printed: [flip, ~]
    result: {analysis: first-flip, where: {x: a, y: 0, z: 0}, column: [type, criticality]}
  - source: Section 4.1
    about: The step size at which stability ends
    printed: 0.330
    tolerance: 0.001
    result: {analysis: first-flip, where: {x: a, y: 0, z: 0}, column: l}
    note: The paper's own Theorem 3.3 gives the computed value.
  - source: Section 4.1
    about: The kind of that bifurcation, called both tangent and Hopf
    printed: fold or neimark-sacker
    result: {analysis: first-flip, where: {x: a, y: 0, z: 0}, column: type}
    note: A real multiplier passes -1. The paper's conclusion has the usual name, period doubling.
  - about: The largest exponent beyond l = 0.330
    printed: "> 0"
    if: l > 0.330
    result: {analysis: largest-exponent, column: lambda1}
    note: The paper's own stable cycles come first, so the exponent is negative up to about l = 0.429.
  - about: Period 4 begins
    printed: 0.408
    tolerance: 0.001
    result: {analysis: bifurcations, where: {type: flip, period: 2, x: "> 0"}, column: l}
  - about: Period 4 ends
    printed: 0.424
    tolerance: 0.001
    result: {analysis: bifurcations, where: {type: flip, period: 4, x: "> 0"}, take: min, column: l}
  - about: Chaos begins
    printed: 0.428
    tolerance: 0.001
    result: {analysis: onset-of-chaos, table: regimes, where: {regime: chaotic}, column: l, take: min}
  - about: The 2-cycle at l = 0.334
    printed: [[0.09697, 0.00563, -0.03970], [0.10607, -0.00951, 0.03582]]
    result: {analysis: period-2, where: {stability: stable}, column: [x, y, z]}
  - about: The 4-cycle at l = 0.42
    printed:
      - [0.11394, -0.03902, -0.21811]
      - [0.18633, -0.11423, 0.16994]
      - [0.08648, 0.00512, -0.36002]
      - [0.17850, -0.14824, 0.11181]
    result: {analysis: period-4, where: {stability: stable}, column: [x, y, z]}
  - about: The first two exponents at l = 0.47
    printed: [0.947, -0.432]
    tolerance: [0.0005 + 3*error1, 0.0005 + 3*error2]
    result: {analysis: exponents, column: [lambda1, lambda2]}
    note: We confirm the chaos and the signs, but could not reproduce these two values.
  - about: The third exponent at l = 0.47
    printed: -0.622
    tolerance: 0.0005 + 3*error3
    result: {analysis: exponents, column: lambda3}
  - about: The Lyapunov dimension at l = 0.47
    printed: 2.83
    result: {analysis: exponents, column: dimension}
    note: The printed value follows from the printed exponents, so it differs as they do.
  - source: Table 1
    about: Mean, standard deviation, skewness and kurtosis at l = 0.33
    printed:
      - [x, 0.1000, 0.0019, 0.03, 2.25]
      - [y, 0.0000, 0.0008, -0.11, 2.57]
      - [z, 0.0000, 0.0027, -0.05, 2.35]
    tolerance: [0, 0.0003, 0.0003, 0.12, 0.3]
    result: {analysis: figure-9, where: {l: 0.33}, column: [variable, mean, sd, skewness, kurtosis]}
  - source: Table 1
    about: Medians at l = 0.33
    printed: [[x, 0.1000], [y, 0.0000], [z, 0.0000]]
    tolerance: 0.0003
    result: {analysis: figure-9, where: {l: 0.33}, column: [variable, median]}
  - source: Table 2
    about: Mean, standard deviation, skewness and kurtosis at l = 0.334
    printed:
      - [x, 0.1014, 0.0049, 0.03, -1.4]
      - [y, -0.0019, 0.0076, -0.01, -1.95]
      - [z, -0.0019, 0.0376, -0.00, -1.99]
    tolerance: [0, 0.0003, 0.0003, 0.12, 0.3]
    result: {analysis: figure-9, where: {l: 0.334}, column: [variable, mean, sd, skewness, kurtosis]}
  - source: Table 2
    about: Medians at l = 0.334
    printed: [[x, 0.1009], [y, -0.0014], [z, 0.0009]]
    tolerance: (q75 - q25)/2
    note: A median that falls between two modes is ill-determined, so we allow half the interquartile range.
    result: {analysis: figure-9, where: {l: 0.334}, column: [variable, median]}
  - source: Table 3
    about: Mean, standard deviation, skewness and kurtosis at l = 0.42
    printed:
      - [x, 0.1413, 0.0423, -0.14, -1.78]
      - [y, -0.0741, 0.0604, 0.08, -1.62]
      - [z, -0.0741, 0.2217, -0.12, -1.77]
    tolerance: [0, 0.0003, 0.0003, 0.12, 0.3]
    result: {analysis: figure-9, where: {l: 0.42}, column: [variable, mean, sd, skewness, kurtosis]}
  - source: Table 3
    about: Medians at l = 0.42
    printed: [[x, 0.1442], [y, -0.0770], [z, 0.0477]]
    tolerance: (q75 - q25)/2
    note: A median that falls between two modes is ill-determined, so we allow half the interquartile range.
    result: {analysis: figure-9, where: {l: 0.42}, column: [variable, median]}
  - source: Table 4
    about: Mean, standard deviation, skewness and kurtosis at l = 0.44
    printed:
      - [x, 0.1425, 0.0430, -0.41, -1.38]
      - [y, -0.0750, 0.0687, -0.02, -1.20]
      - [z, -0.0749, 0.2228, -0.37, -1.37]
    tolerance: [0, 0.0003, 0.0003, 0.12, 0.3]
    result: {analysis: figure-9, where: {l: 0.44}, column: [variable, mean, sd, skewness, kurtosis]}
  - source: Table 4
    about: Medians at l = 0.44
    printed: [[x, 0.1564], [y, -0.0823], [z, 0.0112]]
    tolerance: (q75 - q25)/2
    note: A median that falls between two modes is ill-determined, so we allow half the interquartile range.
    result: {analysis: figure-9, where: {l: 0.44}, column: [variable, median]}
