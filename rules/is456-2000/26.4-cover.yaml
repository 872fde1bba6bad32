format: 1
assumptions:
  fully-exposed: A column with a fire rating is taken to be exposed to fire on every face.

tables:
  nominal_cover:
    clause: Table 16
    title: Least nominal cover for an exposure
    unit: mm
    by: word
    rows: {mild: 20, moderate: 30, severe: 45, very severe: 50, extreme: 75}
  fire_size:
    clause: Fig. 1
    title: Least size of a fully exposed column, by hours of fire resistance
    basis: secondary
    unit: mm
    by: round up
    rows: {0.5: 150, 1: 200, 1.5: 250, 2: 300, 3: 400, 4: 450}

quantities:
  cover_relief:
    clause: Table 16, notes
    title: Reduction for small bars in mild exposure, or for strong concrete in severe exposure
    unit: mm
    value: >
      5 if exposure == "mild" and bar_dia_max <= 12 or exposure in ("severe", "very severe") and fck >= 35 else 0
  column_cover:
    clause: 26.4.2.1
    title: Least cover in a column
    unit: mm
    value: 25 if least_dimension <= 200 and bar_dia_max <= 12 else max(40, bar_dia_max)

rules:
  - id: is456.cover-exposure
    clause: 26.4.2, Table 16
    title: The cover suits the exposure
    basis: text
    require: cover >= nominal_cover(exposure) - cover_relief
    remedy: Give the ties {limit} mm of cover or more.
    given: {cover: 40, fck: 30, bar_dia_max: 20}
    examples:
      - {given: {exposure: mild}, expect: pass, limit: 20}
      - {given: {exposure: mild, bar_dia_max: 12}, expect: pass, limit: 15}
      - {given: {exposure: moderate, cover: 30}, expect: pass, limit: 30}
      - {given: {exposure: severe}, expect: fail, limit: 45}
      - {given: {exposure: very severe, fck: 35}, expect: fail, limit: 45}
      - {given: {exposure: extreme, fck: 40}, expect: fail, limit: 75}

  - id: is456.cover-bars
    clause: 26.4.2.1
    title: The longitudinal bars have enough cover
    basis: text
    require: bar_cover >= column_cover
    remedy: Give the longitudinal bars {limit} mm of cover or more.
    reading: The clause can be read to the bars or to the ties. The first decides failure and the second is advised.
    given: {least_dimension: 300, bar_dia_max: 20}
    examples:
      - {given: {bar_cover: 48}, expect: pass}
      - {given: {bar_cover: 40}, expect: pass, limit: 40}
      - {given: {bar_cover: 38}, expect: fail}
      - {given: {bar_cover: 48, bar_dia_max: 50}, expect: fail, limit: 50}
      - {given: {bar_cover: 30, least_dimension: 200, bar_dia_max: 12}, expect: pass, limit: 25}

  - id: is456.cover-ties
    clause: 26.4.1, 26.4.2.1
    title: The ties have the cover that is asked for the bars
    basis: text
    severity: should
    require: cover >= column_cover
    remedy: Give the ties {limit} mm of cover or more.
    given: {least_dimension: 300, bar_dia_max: 20}
    examples:
      - {given: {cover: 50}, expect: pass}
      - {given: {cover: 40}, expect: pass, limit: 40}
      - {given: {cover: 32}, expect: advisory}

  - id: is456.fire-cover
    clause: Table 16A
    title: The cover suits the fire rating
    basis: secondary
    when: given(fire_rating)
    require: cover >= 40
    remedy: Give the ties {limit} mm of cover or more.
    given: {fire_rating: 2}
    examples:
      - {given: {cover: 50}, expect: pass}
      - {given: {cover: 40}, expect: pass, limit: 40}
      - {given: {cover: 35}, expect: fail}

  - id: is456.fire-size
    clause: Fig. 1
    title: The size suits the fire rating
    basis: secondary
    when: given(fire_rating)
    manual_when: not (fully_exposed if given(fully_exposed) else assume(true, "fully-exposed"))
    require: least_dimension >= fire_size(fire_rating)
    remedy: Thicken a fully exposed column to {limit} mm. Check one that is partly shielded against the figure.
    given: {least_dimension: 300}
    examples:
      - {given: {fire_rating: 1}, expect: pass, limit: 200}
      - {given: {fire_rating: 2}, expect: pass, limit: 300}
      - {given: {fire_rating: 2.5}, expect: fail, limit: 400}
      - {given: {fire_rating: 4, fully_exposed: false}, expect: manual}
