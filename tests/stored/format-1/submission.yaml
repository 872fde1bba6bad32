# Four columns in zone II, with faults that reviewers often meet.
format: 1
project: {name: Market hall, seismic_zone: II}
defaults:
  storey: Ground
  concrete: M25
  steel: Fe500D
  exposure: moderate
  cover: 40
  length: 3000
  end_condition: pinned-pinned
  braced: true
  ties: {dia: 8, pitch: 200, hook: 135, hook_tail: 80}
  splice: none
columns:
  # Designed as short, but 2800 / 230 is more than 12.
  - id: C1
    section: 230x450
    bars: 6-25
    length: 2800
    ties: {legs: {x: 3, y: 2}}
    loads: [{name: 1.5(DL+LL), Pu: 1800}]
  # The 12 mm bars set the pitch of the ties, and no tie holds the middle bars.
  - id: C2
    section: 300x450
    bars: 4-20 + 4-12
    layout: {along_b: 3, along_D: 3}
    ties: {legs: {x: 2, y: 2}}
    splice: {type: lap, start: 0, length: 600, percent: 100}
    loads:
      - {name: 1.5(DL+LL), Pu: 1200, Mux: [40, -30], Muy: [15, -10], Vuy: 24}
      - {name: 1.5(DL+WY), Pu: 700, Mux: [110, -90], Muy: [10, -8], Vuy: 67}
  # No loads were submitted.
  - id: C3
    section: dia 450
    bars: 8-20
  - id: C4
    section:
      outline: [[0, 0], [600, 0], [600, 300], [300, 300], [300, 600], [0, 600]]
    bars:
      [{x: 58, y: 58, dia: 20}, {x: 300, y: 58, dia: 20}, {x: 542, y: 58, dia: 20}, {x: 542, y: 242, dia: 20},
       {x: 242, y: 242, dia: 20}, {x: 242, y: 542, dia: 20}, {x: 58, y: 542, dia: 20}, {x: 58, y: 300, dia: 20}]
    loads: [{name: 1.5(DL+LL), Pu: 2000, Mux: 90, Muy: 60}]
