format: 1
quantities:
  heavily_loaded: {clause: "11.1", title: The axial stress is high, value: stress_ratio > 0.4}

rules:
  - id: is13920.gravity-ties
    clause: "11.1"
    title: A gravity column is tied to ride out the drift
    basis: text
    when: gravity_only and ductile and zone_exists
    require: link_pitch <= min(6 * bar_dia_min, 150) and (not heavily_loaded or link_area >= 0.5 * Ash)
    remedy: Close the ties up over the whole height, and under a high stress give them half the confining steel.
    given: {gravity_only: true, ductile: true, zone_exists: true, bar_dia_min: 20, stress_ratio: 0.4}
    examples:
      - {given: {link_pitch: 120}, expect: pass, limit: 120}
      - {given: {link_pitch: 160, bar_dia_min: 32}, expect: fail, limit: 150}
      - {given: {link_pitch: 100, stress_ratio: 0.41, link_area: 50, Ash: 100}, expect: pass, limit: 50}
      - {given: {link_pitch: 100, stress_ratio: 0.41, link_area: 50, Ash: 110}, expect: fail}

  - id: is13920.gravity-drift
    clause: "11.1"
    title: A gravity column carries its load at the design drift
    basis: text
    when: gravity_only and ductile
    remedy: See that the moments and shears that the drift induces have been checked.
    examples:
      - {given: {gravity_only: true, ductile: true}, expect: manual}
