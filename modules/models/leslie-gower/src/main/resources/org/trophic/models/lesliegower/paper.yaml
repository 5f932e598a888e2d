format: 1
title: "Khan et al. (2019): chaos and its control"
citation: >-
  M. A. Khan, M. S. Shabbir, Q. Din and K. Ahmad, Chaotic behavior of harvesting Leslie-Gower
  predator-prey model. Computational Ecology and Software, 2019.
notes:
  What we find: >-
    The paper's fixed points, its formulas for the flip and the Neimark-Sacker point, its bounds and
    its control thresholds are all confirmed. One number in Example 6.2 differs from the paper's own
    formula.
  How we read the paper: >-
    The figures are rebuilt from their captions, so the axes and the lengths of runs are ours. So are
    the values of a in Figures 8 to 13, and θ in Figures 18 to 20. Equation 27 seems to misprint b and
    k. We take b = 60 and k = 5, which give the printed fixed point.
  Beyond the paper: >-
    The last three figures chart the plane of r and a, and ask what the harvest is worth: the largest
    yield that can be sustained, and the best policy over time.

models:
  controlled-map: {from: lg-piecewise-map, as: hybrid-control}

scenarios:
  paper: {model: lg-piecewise-map}
  flip-set:
    model: lg-piecewise-map
    set: {r: 3.5, c: 2, s: 6, k: 5, d: 29.4, b: 60, a: 4}
    start: {H: 0.03, P: 0.001}
    ranges: {r: [3.5, 6], a: [1, 8]}
  controlled-flip: {scenario: flip-set, model: controlled-map, set: {r: 5}}
  controlled: {model: controlled-map, set: {a: 1.8, theta: 0.75}}
  flow: {model: leslie-gower}

analyses:
  along-r: {run: orbit, scenario: flip-set, vary: {r: [3.5, 6, 751]}}
  figure-3:
    run: lyapunov
    model: logarithmic-map
    vary: {r: [3.5, 6, 1001]}
    exponents: 1
    caption: The largest Lyapunov exponent of Figures 1 and 2.
    note: >-
      From about r = 5.5 the predator crashes below the smallest number that a computer holds, and
      would stay at zero. We therefore compute this figure in logarithms, which have the same exponents.
  along-a: {run: orbit, scenario: paper, vary: {a: [0.1, 2.9, 701]}}
  figure-6:
    run: lyapunov
    scenario: paper
    vary: {a: [0.1, 2.9, 1001]}
    exponents: 1
    caption: The largest exponent of Figures 4 and 5. It is zero on an invariant curve.
  figure-7:
    run: trajectory
    scenario: paper
    set: {a: 0.51063}
    steps: 500
    figure: phase
    caption: Phase portrait at a = 0.51063. The orbit winds into the stable fixed point.
  figure-8:
    run: trajectory
    scenario: paper
    set: {a: 0.71}
    steps: 5000
    figure: phase
    caption: At a = 0.71, just before the Neimark-Sacker point, it winds in slowly.
  portraits:
    run: trajectory
    scenario: paper
    each: {a: [0.72, 0.8, 1.3, 1.8, 2.7, 2.87]}
    transient: 10000
    steps: 10000
    figure: phase
  figure-15:
    run: orbit
    scenario: controlled-flip
    vary: {theta: [0.002, 1, 500]}
    figure: [orbit-H, orbit-P]
    caption: Hybrid control of the flip set at r = 5. The fixed point is stable for θ below 0.668941.
  along-theta: {run: orbit, scenario: controlled, vary: {theta: [0.002, 1, 500]}}
  under-control: {run: trajectory, scenario: controlled, steps: 250}

  flip-equilibria: {run: equilibria, scenario: flip-set, window: &small {H: [0.001, 0.2], P: [0, 0.01]}, figure: none}
  flip: {run: continue, scenario: flip-set, vary: {r: [3.5, 6]}, window: *small, figure: none}
  equilibria: {run: equilibria, scenario: paper, figure: none}
  neimark-sacker: {run: continue, scenario: paper, vary: {a: [0.1, 2.9]}, figure: none}
  exponents: {run: lyapunov, scenario: paper, set: {a: 2.87}, figure: none}
  control-of-flip: {run: control, scenario: flip-set, set: {r: 5}, method: hybrid, window: *small, figure: none}
  control-of-curve: {run: control, scenario: paper, set: {a: 1.8}, method: hybrid, figure: none}
  long-run: {run: bounds, scenario: paper, each: {a: [0.8, 2.87]}, starts: 64, figure: none}

  beyond-chart:
    run: chart
    scenario: paper
    vary: {r: [2, 4, 301], a: [0.1, 2.9, 301]}
    curves: true
    window: {H: [0.01, 2], P: [0.01, 10]}
    size: 170x120mm
    title: Beyond the paper, the plane of r and a
    caption: Regimes, with the tongues of locked cycles and the bifurcation curves.
  beyond-yield:
    run: harvest
    cases: [{label: map, scenario: paper}, {label: flow, scenario: flow}]
    vary: {c: [0, 3]}
    yield: prey_catch
    title: Beyond the paper, the sustainable yield
    caption: The catch of prey along the effort c. The upper curve is the prey alone, which predators can invade.
  beyond-policy:
    run: policy
    scenario: flow
    effort: {c: [0, 3]}
    profit: prey_catch
    discount: 0.05
    time: 20
    figure: [policy-c, policy-H]
    title: Beyond the paper, the best policy
    caption: The effort that gives the largest discounted catch of prey in the flow, at a rate of 0.05.
    note: >-
      The best policy found harvests in pulses, and is worth about 1% more than the best constant
      effort. The optimum is local.

tables:
  beyond-value:
    analysis: beyond-policy
    table: value
    title: Beyond the paper, the value of the policies
    caption: The discounted catch under the best policy found, and under the best constant effort c.
    digits: 4

figures:
  figure-1: {analysis: along-r, figure: orbit-H, caption: "Orbit diagram of the prey along r, for the flip set: c = 2, s = 6, k = 5, d = 29.4, b = 60, a = 4."}
  figure-2:
    analysis: along-r
    figure: orbit-P
    caption: The same for the predator.
    note: From about r = 5.5 the predator rounds to zero in its crashes, so its rare returns are missing here.
  figure-4: {analysis: along-a, figure: orbit-H, caption: Orbit diagram of the prey along a.}
  figure-5: {analysis: along-a, figure: orbit-P, caption: The same for the predator.}
  figure-9: {analysis: portraits, where: {a: 0.72}, caption: "At a = 0.72, the young invariant curve."}
  figure-10: {analysis: portraits, where: {a: 0.8}, caption: The invariant curve at a = 0.8.}
  figure-11: {analysis: portraits, where: {a: 1.3}, caption: The curve at a = 1.3.}
  figure-12: {analysis: portraits, where: {a: 1.8}, caption: "At a = 1.8 the orbit locks into a 5-cycle, which Figures 16 to 20 control."}
  figure-13: {analysis: portraits, where: {a: 2.7}, caption: Chaos at a = 2.7.}
  figure-14: {analysis: portraits, where: {a: 2.87}, caption: "Weak chaos at a = 2.87, in narrow bands."}
  figure-16: {analysis: along-theta, figure: orbit-H, caption: Hybrid control at a = 1.8. The fixed point is stable for θ below 0.783227.}
  figure-17: {analysis: along-theta, figure: orbit-P, caption: The same for the predator.}
  figure-18: {analysis: under-control, figure: series-H, caption: "The prey under control, at a = 1.8 and θ = 0.75."}
  figure-19: {analysis: under-control, figure: series-P, caption: The predator under the same control.}
  figure-20: {analysis: under-control, figure: phase, caption: The phase portrait under the same control.}

claims:
  - about: The fixed point of the flip set, at r = 3.5
    printed: [0.02494343891, 0.0008484162896]
    result: {analysis: flip-equilibria, where: {P: "> 0"}, column: [H, P]}
  - about: The flip (r, criticality)
    printed: [2 + c + 4*a*(k - s)/(a*(k - s)^2 + b*d*(s - k - 2)), ~]
    result: {analysis: flip, where: {type: flip, P: "> 0"}, column: [r, criticality]}
  - about: The fixed point at a = 0.8
    printed: [0.5289473684, 1.322368421]
    result: {analysis: equilibria, where: {P: "> 0"}, column: [H, P]}
  - about: The Neimark-Sacker point (a, criticality)
    printed: [b*d*(1 + D + 1/(r - 1 - c))/D^2, ~]
    let: {D: k - s}
    result: {analysis: neimark-sacker, where: {type: neimark-sacker}, column: [a, criticality]}
    note: The point is close to the 1:4 resonance, which is why the orbit of Figure 8 has four arms.
  - source: Example 6.2
    about: The Neimark-Sacker point, in a
    printed: 0.51063
    result: {analysis: neimark-sacker, where: {type: neimark-sacker}, column: a}
    note: The paper's own formula gives the computed value. At 0.51063 the fixed point is still stable.
  - about: Chaos at a = 2.87, by the largest exponent
    printed: "> 0"
    result: {analysis: exponents, column: lambda1}
  - about: Hybrid control of the flip set at r = 5, the stable range of θ
    printed: [0, 0.668941]
    result: {analysis: control-of-flip, column: [from, to]}
  - about: Hybrid control at a = 1.8, the stable range of θ
    printed: [0, 0.8]
    result: {analysis: control-of-curve, column: [from, to]}
    note: This agrees to the one digit that is printed. Between 0.783227 and 0.8 the fixed point is unstable.
  - about: The long-run bound on the prey
    printed: "<= U"
    let: {U: exp(r - 1)/b}
    samples: 2
    result: {analysis: long-run, where: {variable: H}, column: upper}
  - about: The long-run bound on the predator
    printed: "<= U*exp(s - 1)/d"
    let: {U: exp(r - 1)/b}
    samples: 2
    result: {analysis: long-run, where: {variable: P}, column: upper}
