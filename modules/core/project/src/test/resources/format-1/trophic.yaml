# A project as the first release reads it. It must open in every later one: never edit this file.
format: 1
title: Harvested logistic growth
citation: A. Author, A paper. A Journal 1, 2020.
plugins: [acme.recovery]
x-reviewed: yes            # a key of the user's own
notes:
  - The stock grows logistically, and is fished with effort E.
  - Method: |
      The map is one Euler step.

      Its size is l.

models:
  stock: {ranges: {E: [0.01, 2, log]}}
  stock-map: {from: stock, as: euler, name: l}       # follows models/stock.model

scenarios:
  # Half of the growth rate
  light: {model: stock, set: {E: 1/2}, start: {x: 0.2}}
  heavy:
    scenario: light
    set:
      E: 0.9     # near collapse
    ranges: {K: [1, 20]}
    note: Close to the threshold.
  stepped: {model: stock-map, set: {l: 0.5}}

analyses:
  rests: {run: rests, scenario: light}
  along: {run: rests, scenario: light, vary: {E: [0, 0.8, 5]}, caption: Equilibria along the effort}
  grid:
    run: rests
    model: stock
    each: {K: [5, 10], E: [0.1, 0.2, 0.3]}
    limits: {x: [0, 12]}
  recovery: {run: acme.recovery, scenario: heavy, shock: 0.5}

comparisons:
  efforts: {run: rests, cases: [light, heavy, {label: unfished, model: stock, set: {E: 0}}]}

figures:
  figure-1:
    caption: Two views
    panels:
      - along
      - {overlay: [rests, {analysis: grid, where: {K: 5, E: 0.1}, label: small}], title: Both}
    columns: 1
    size: 84x120mm
    style: grey

tables:
  table-1:
    caption: The stock that remains
    by: [K]
    parts:
      - {analysis: grid, where: {stability: stable}, columns: [x], across: [E]}
    digits: 3

claims:
  - source: Section 2
    printed: 5.00
    result: {analysis: rests, table: rests, where: {stability: stable}, column: x}
    tolerance: 0.005
  - source: Lemma 1
    about: The stock that remains
    printed: K*(1 - E/r)
    result: {analysis: rests, where: {x: "> 0"}, column: x}
  # Counted wrongly in the paper
  - {source: Lemma 2, printed: 3, result: {analysis: rests}, note: There are two.}
  - {source: Section 5, printed: 12, result: {analysis: recovery, column: steps}}
