format: 1
title: "Vijaya Lakshmi et al.: Holling type IV"
citation: >-
  G. M. Vijaya Lakshmi, M. Gunasekaran and S. Vijaya, Bifurcation analysis of prey-predator model with
  harvested predator.
notes:
  What we find: >-
    The boundary equilibria are confirmed, and the paper's test of the interior point, by trace and
    determinant, is right. It tests the boundary points by |eigenvalue| < 1, which is the test for a
    map, and it reports period doubling and chaos, which two autonomous differential equations cannot
    have.
  How we read the paper: >-
    What the paper describes appears when each right-hand side is iterated as a map of one state, with
    the other held fixed. That reading is ours, and Figures 1 to 10 rest on it. They are rebuilt from
    their captions. The paper gives no β or δ; β = 0.3 and δ = 0.05 fit its text best. The parameter
    values of the differential equations are all ours.
  Negative densities: >-
    These maps reach negative values, which no population can have. Cautions under the figures say
    where.
  Beyond the paper: >-
    The differential equations have a rich diagram of their own along the effort, and a sustainable
    yield that peaks sharply. The last two figures show them.

scenarios:
  flow: {model: holling-iv}
  prey: {model: holling-iv-prey-map}
  predator: {model: holling-iv-predator-map}

analyses:
  figure-1: {run: orbit, scenario: prey, set: {y: 0}, vary: &a {a: [0, 4, 801]}, caption: The prey's map along a at y = 0.}
  figure-2: {run: orbit, scenario: prey, set: {y: 7}, vary: *a, caption: The prey's map at y = 7.}
  figure-3: {run: orbit, scenario: prey, set: {y: 9}, vary: *a, caption: The prey's map at y = 9.}
  figure-4: {run: orbit, scenario: prey, set: {y: 10}, vary: *a, caption: The prey's map at y = 10.}
  figure-5: {run: orbit, scenario: prey, set: {y: 13}, vary: *a, caption: The prey's map at y = 13.}
  figure-6: {run: orbit, scenario: predator, set: {x: 0.5, E: 1.5}, vary: &m {m: [0, 5, 801]}, caption: The predator's map along m at x = 0.5 and E = 1.5.}
  figure-7: {run: orbit, scenario: predator, set: {x: 10, E: 1.5}, vary: *m, caption: The predator's map at x = 10 and E = 1.5.}
  figure-8: {run: orbit, scenario: predator, set: {x: 1.5, E: 2}, vary: *m, caption: The predator's map at x = 1.5 and E = 2.}
  figure-9: {run: orbit, scenario: predator, set: {x: 1.5, E: 3}, vary: *m, caption: The predator's map at x = 1.5 and E = 3.}
  figure-10: {run: orbit, scenario: predator, set: {x: 6, E: 3}, vary: *m, caption: The predator's map at x = 6 and E = 3.}

  equilibria: {run: equilibria, scenario: flow, window: {x: [0, 12], y: [0, 6]}, figure: none}
  flow-exponent: {run: lyapunov, scenario: flow, vary: {E: [0, 1, 51]}, exponents: 1}
  prey-exponent: {run: lyapunov, scenario: prey, vary: *a, exponents: 1}
  predator-exponent: {run: lyapunov, scenario: predator, vary: *m, exponents: 1}

  along-effort:
    run: continue
    scenario: flow
    vary: {E: [0, 1]}
    cycles: true
    window: {x: [0, 6], y: [0, 4]}
  yield: {run: harvest, scenario: flow, vary: {E: [0, 1]}, yield: catch}

figures:
  beyond-diagram:
    panels:
      - {analysis: along-effort, figure: bifurcation-x, title: Prey}
      - {analysis: along-effort, figure: bifurcation-y, title: Predator}
      - {analysis: along-effort, figure: bifurcation-x, title: Prey at low effort, limits: {E: [0, 0.2]}}
      - {analysis: along-effort, figure: bifurcation-y, title: Predator at low effort, limits: {E: [0, 0.2]}}
    title: Beyond the paper, the flow along the effort
    caption: >-
      The bifurcation diagram of the differential equations, with a Hopf point (H) at E = 0.088941, a
      branch point (BP) at 12/65, folds (LP), and a large stable cycle that ends in a homoclinic loop (Hom).
  beyond-yield:
    analysis: yield
    title: Beyond the paper, the yield
    caption: The catch of predators along the effort. The large catches lie on unstable equilibria, and cannot be sustained.

claims:
  - about: The equilibria on the x axis
    printed: [0, a/b]
    result: {analysis: equilibria, where: {y: 0}, column: x}
  - about: The number of equilibria on the positive y axis
    printed: 0
    sample: {a: [0.5, 2], E: [0, 1]}
    result: {analysis: equilibria, where: {x: 0, y: "> 0"}}
  - about: The origin is stable at low growth
    printed: stable
    if: a < 1
    sample: {a: [0.1, 1]}
    result: {analysis: equilibria, where: {x: 0, y: 0}, column: stability}
    note: >-
      The condition is the one for a map. In differential equations the eigenvalue a must be negative,
      so the origin is a saddle for every a > 0.
  - about: (a/b, 0) is stable only at low growth
    printed: not stable
    if: a >= 1
    sample: {a: [1, 2]}
    result: {analysis: equilibria, where: {x: a/b, y: 0}, column: stability}
    note: What decides is whether the predator can invade. At a = 1 it cannot once E > 12/65.
  - about: The number of interior equilibria
    printed: 1
    result: {analysis: equilibria, where: {x: "> 0", y: "> 0"}}
    note: Predation falls at high prey density, so there can be more. These two meet in a fold at E = 0.737069.
  - about: The differential equations are chaotic (the largest exponent along E, less three errors)
    printed: "> 0"
    result: {analysis: flow-exponent, column: lambda1 - 3*error1, take: max}
    note: >-
      By the theorem of Poincaré and Bendixson, a flow in the plane has no chaos. The next two claims
      show where the paper's chaos does occur.
  - about: There is chaos along a, if the prey's equation is read as a map
    printed: "> 0"
    result: {analysis: prey-exponent, column: lambda1 - 3*error1, take: max}
  - about: There is chaos along m, if the predator's equation is read as a map
    printed: "> 0"
    result: {analysis: predator-exponent, column: lambda1 - 3*error1, take: max}
