format: 1
title: "Saleh: a Leslie-Gower model with predator harvesting"
citation: K. Saleh, Dynamics of modified Leslie-Gower predator-prey model with predator harvesting.
notes:
  What we find: >-
    All the behaviour that the paper describes is there: permanence, a transcritical point, a fold,
    Hopf points, a homoclinic loop and a Bogdanov-Takens point. Three of its formulas seem to have
    slips of sign, and it names one Hopf point otherwise than is usual.
  How we read the paper: >-
    The paper gives no parameter values, so all of them are ours. They are chosen to show what its
    captions describe. A formula that holds at our values is tried at others too.
  Beyond the paper: >-
    Its discussion proposes to harvest both species, and to harvest by season. The last two figures do
    so, with models of our own.

scenarios:
  paper: {model: lg-predator-harvest}
  transcritical: {scenario: paper, set: {delta: 0.1, rho: 0.5}}
  hopf: {scenario: paper, set: {beta: 0.3, delta: 0.3, m: 0.05, alpha: 0.305, rho: 0.46}}
  both: {model: both-harvested}
  seasonal: {model: seasonal-harvest}

analyses:
  figure-1:
    run: portrait
    scenario: paper
    each: {alpha: [0.55, 0.39, 0.45]}
    columns: 3
    size: 174x72mm
    caption: Phase portraits with (a) no, (b) one and (c) two interior equilibria.
  figure-2:
    run: portrait
    scenario: transcritical
    each: {alpha: [0.25, 0.31, 0.32]}
    window: {x: [-0.08, 1.2], y: [0, 1.5]}
    columns: 3
    size: 174x72mm
    caption: >-
      (a) Before, (b) at and (c) after the transcritical point, with δ = 0.1 and ρ = 0.5. The window
      includes negative prey, to show both equilibria that meet.
  figure-3:
    run: portrait
    scenario: hopf
    each: {rho: [0.52, 0.46]}
    window: {x: [0, 0.8], y: [0, 1.4]}
    size: 174x90mm
    caption: >-
      A stable cycle is born at the Hopf point ρ = 0.48058, with β = 0.3, δ = 0.3, m = 0.05 and
      α = 0.305.

  equilibria: {run: equilibria, scenario: paper, figure: none}
  along-alpha: {run: continue, scenario: paper, vary: {alpha: [0.3, 0.6]}, cycles: true}
  thresholds: {run: continue, scenario: paper, vary: {alpha: [0.3, 0.6]}, figure: none}
  alpha-and-rho: {run: continue, scenario: paper, vary: {alpha: [0.3, 0.6], rho: [0.01, 0.5]}}
  along-rho: {run: continue, scenario: hopf, vary: {rho: [0.4, 0.6]}, window: {x: [0, 1.2], y: [0, 2]}, figure: none}
  both-kinds-of-hopf:
    run: continue
    scenario: hopf
    vary: {alpha: [0.26, 0.31], rho: [0.05, 0.6]}
    window: {x: [0, 1.2], y: [0, 2]}
  attractors: {run: basins, scenario: paper, set: {alpha: 0.55}, grid: 24, figure: none}
  long-run: {run: bounds, scenario: paper, set: {alpha: 0.1}, starts: 64, figure: none}

  beyond-both:
    run: chart
    scenario: both
    vary: {E: [0, 0.5], delta: [0.51, 3.03]}
    show: equilibria
    curves: true
    title: Beyond the paper, both species harvested
    size: 150x110mm
    caption: >-
      Equilibria in the plane of the two harvests. The prey is lost in region 1, survives from some
      starts in region 2, and is safe in region 3. More effort on the prey needs a larger harvest of
      predators.
  beyond-seasons:
    run: chart
    scenario: seasonal
    vary: {s: [0.01, 1, 67], T: [5, 60, 56]}
    title: Beyond the paper, seasonal harvesting
    caption: The outcome by the strength and period of the seasons. At the same mean harvest, slow and strong seasons lose the prey.

claims:
  - about: The origin repels
    printed: unstable
    sample: {alpha: [0.3, 0.6], beta: [0.2, 0.5], m: [0.05, 0.3], delta: [0.8, 2]}
    result: {analysis: equilibria, where: {x: 0, y: 0}, column: stability}
  - about: The predator-free state (1, 0) is a saddle
    printed: saddle
    sample: {alpha: [0.3, 0.6], beta: [0.2, 0.5], m: [0.05, 0.3], delta: [0.8, 2]}
    result: {analysis: equilibria, where: {x: 1, y: 0}, column: stability}
  - source: Theorem 3.1
    about: The prey-free state and its stability
    printed: [m/(beta + delta*m), stable]
    if: alpha > beta + m*delta
    sample: {alpha: [0.3, 0.6], beta: [0.2, 0.5], m: [0.05, 0.3], delta: [0.8, 2]}
    result: {analysis: equilibria, where: {x: 0, y: "> 0"}, column: [y, stability]}
  - source: Section IV.B
    about: The transcritical point, in α
    printed: beta + m*delta
    result: {analysis: thresholds, where: {kind: transcritical}, column: alpha}
    note: This section swaps the stable and the unstable side. Theorem 3.1 has them right.
  - about: The prey at the two interior equilibria
    printed: [(delta*(1 - m) - beta + sqrt(D))/(2*delta), (delta*(1 - m) - beta - sqrt(D))/(2*delta)]
    let: {D: (beta + delta - m*delta)^2 + 4*delta*(beta + m*delta - alpha)}
    result: {analysis: equilibria, where: {x: "> 0", y: "> 0"}, column: x}
    note: With (beta - delta + m*delta)^2 as the square in D, they would give the computed values.
  - about: With no interior equilibrium and α > β + mδ, the prey-free state attracts all (prey, predator, share of starts)
    printed: [0, m/(beta + delta*m), 1]
    tolerance: 1e-6
    samples: 0
    result: {analysis: attractors, column: [x, y, share]}
    note: Tried at α = 0.55, from 576 starts.
  - source: Theorem 2.2
    about: Both species persist
    printed: "true"
    if: alpha < delta*m + beta*m/(m + 1)
    samples: 2
    result: {analysis: long-run, column: persists}
  - about: The long-run bound on the predator
    printed: "<= (m + 1)/(delta*(m + 1) + beta)"
    samples: 2
    result: {analysis: long-run, where: {variable: y}, column: upper}
  - about: The fold, in α
    printed: beta + delta*m - (beta + (m - 1)*delta)^2/(4*delta)
    result: {analysis: thresholds, where: {type: fold}, column: alpha}
    note: With a plus before the fraction, it would give the computed value.
  - about: A Bogdanov-Takens point exists (type, α, ρ)
    printed: [bogdanov-takens, ~, ~]
    result: {analysis: alpha-and-rho, column: [type, alpha, rho], take: any}
  - about: A Hopf point gives an unstable cycle, and so is subcritical (type, criticality, α)
    printed: [hopf, subcritical, ~]
    result: {analysis: along-alpha, column: [type, criticality, alpha], take: any}
  - about: The cycle ends in a homoclinic loop (type, α)
    printed: [homoclinic, ~]
    result: {analysis: along-alpha, column: [type, alpha], take: any}
  - about: The Bogdanov-Takens point, in α
    printed: beta + delta*m - (beta + (1 - m)*delta)^2/(4*delta)
    result: {analysis: alpha-and-rho, where: {type: bogdanov-takens}, column: alpha}
    note: The point lies on the fold, at beta + delta*m + (beta + (m - 1)*delta)^2/(4*delta). Two signs differ.
  - about: The name of a Hopf point with a negative coefficient and a stable cycle
    printed: subcritical
    result: {analysis: along-rho, where: {type: hopf, coefficient: "< 0"}, column: criticality}
    note: >-
      Only the name differs: such a point is usually called supercritical. The model has both kinds,
      parted by a generalized Hopf point.
