# The program's section analysis reads its material curves from these names.
format: 1
tables:
  steel_curve:
    clause: 38.1(e), Fig. 23A
    title: Strain to add to the elastic strain of a deformed bar, by share of its design stress
    by: interpolate
    rows: {0.80: 0, 0.85: 0.0001, 0.90: 0.0003, 0.95: 0.0007, 0.975: 0.001, 1.0: 0.002}

quantities:
  gamma_concrete: {clause: 36.4.2.1, title: Partial safety factor for concrete, value: 1.5}
  gamma_steel: {clause: 36.4.2.1, title: Partial safety factor for steel, value: 1.15}
  block_factor: {clause: 38.1(c), title: Strength of concrete in the structure over its cube strength, value: 0.67}
  concrete_stress:
    clause: 38.1(c)
    title: Design stress of the concrete
    unit: MPa
    value: block_factor * fck / gamma_concrete
  concrete_peak_strain: {clause: 39.1(a), title: Strain at the top of the parabola, value: 0.002}
  concrete_ultimate_strain: {clause: 38.1(b), title: Crushing strain in bending, value: 0.0035}
  steel_stress: {clause: 38.1(e), title: Design stress of the bars, unit: MPa, value: fy / gamma_steel}
  Es: {clause: 5.6.3, title: Modulus of the steel, unit: MPa, value: 200000}
  deformed: {clause: "5.6", title: "The bars are deformed, not mild steel", value: fy > 250}
  P_squash: {clause: 39.1(a), title: Largest compression that the section can carry, unit: kN, value: squash_load()}
  P_tension: {clause: "38.1", title: Largest tension that the section can carry, unit: kN, value: tension_load()}
