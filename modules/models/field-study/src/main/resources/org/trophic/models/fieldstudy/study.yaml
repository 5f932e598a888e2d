format: 1
title: Fitting models to simulated field data
notes:
  The data are simulated: >-
    Nobody measured them. Trophic computed both tables from known values, and multiplied each observation by a
    lognormal error. So the estimates can be compared with the truth, which the first lines of each file give.
  The counts: >-
    They come from the model with saturating predation. Both models start from poor guesses, and the ranking by AIC
    shows which one the data support.
  The fishery: >-
    The catch drives the model, and the catch per unit of effort is observed. The maximum sustainable yield gets an
    interval of its own.

models:
  steady-fishery: {from: fishery, as: constant-inputs}

scenarios:
  truth:
    model: saturating
    set: {r: 1, K: 300, a: 3, h: 80, c: 0.25, m: 0.4}
    start: {prey: 150, predator: 15}
    note: The values from which the counts were simulated.

analyses:
  figure-1:
    run: trajectory
    model: saturating
    data: data/simulated-counts.csv
    caption: The simulated counts, and the model at the first guesses.
  figure-2:
    run: fit
    model: saturating
    data: data/simulated-counts.csv
    error: lognormal
    quantity: hopf=h*(c*a + m)/(c*a - m)
    figure: [fit, residuals, profiles, profile-hopf]
    caption: >-
      The fit with its 95% band, its residuals, and the profiles. The quantity hopf is the carrying capacity above which
      the populations cycle.
  figure-4:
    run: fit
    model: fishery
    data: data/simulated-fishery.csv
    error: lognormal
    figure: [fit, profile-msy]
    caption: The fit to the simulated fishery, and the profile of its maximum sustainable yield.
  figure-5:
    run: influence
    scenario: truth
    of: predator
    time: 15
    method: sobol
    samples: 4096
    figure: [indices, series]
    caption: Which parameters matter to the predator, when each is uncertain by 20%.

comparisons:
  figure-3:
    run: fit
    cases: [saturating, linear]
    data: data/simulated-counts.csv
    error: lognormal
    intervals: asymptotic
    overlay: false
    caption: The two models, ranked by AIC.

tables:
  table-1:
    analysis: figure-2
    table: estimates
    columns: [name, value, lower, upper]
    digits: 4
    caption: The estimates, with their 95% intervals.
