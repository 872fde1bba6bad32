# The program reads these two tables to combine unfactored load cases. Each row is one combination.
# Every earthquake or wind case enters it alone, once in each sense.
format: 1
tables:
  load_factors:
    clause: Table 18
    title: Load factors at the limit state of collapse
    by: [word, word]
    columns:         [dead, imposed, earthquake, wind]
    rows:
      1.5(DL+IL):    [1.5, 1.5, 0,   0]
      1.5(DL±EL):    [1.5, 0,   1.5, 0]
      0.9DL±1.5EL:   [0.9, 0,   1.5, 0]
      1.2(DL+IL±EL): [1.2, 1.2, 1.2, 0]
      1.5(DL±WL):    [1.5, 0,   0,   1.5]
      0.9DL±1.5WL:   [0.9, 0,   0,   1.5]
      1.2(DL+IL±WL): [1.2, 1.2, 0,   1.2]
  service_factors:
    clause: Table 18
    title: Load factors in service
    by: [word, word]
    columns:          [dead, imposed, earthquake, wind]
    rows:
      DL+IL:          [1, 1,   0,   0]
      DL±EL:          [1, 0,   1,   0]
      DL+0.8IL±0.8EL: [1, 0.8, 0.8, 0]
      DL±WL:          [1, 0,   0,   1]
      DL+0.8IL±0.8WL: [1, 0.8, 0,   0.8]

quantities:
  Pu_max: {clause: "36.4", title: Largest factored compression, unit: kN, value: max(Pu for load in loads)}
  Pu_min: {clause: "36.4", title: Least factored compression, unit: kN, value: min(Pu_least for load in loads)}
