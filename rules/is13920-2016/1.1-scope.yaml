format: 1
assumptions:
  low-stress: >-
    The column rules of IS 13920 are applied although the axial stress stays below the level from which the standard
    addresses a member as a column.

quantities:
  seismic_area: {clause: 1.1.1, title: The site is in zone III or higher, value: seismic_zone != "II"}
  ductile: {clause: 1.1.1, title: Ductile detailing applies, value: ductile_detailing or seismic_area}
  stress_ratio: {clause: "7.1", title: Largest axial stress over fck, value: Pu_max * 1000 / (Ag * fck)}
  column_stress_ratio: {clause: "7.1", title: Stress ratio from which a member counts as a column, value: 0.08}
  ductile_column:
    clause: "7.1"
    title: The column rules apply
    value: ductile and (assume(true, "low-stress") if given(stress_ratio) and stress_ratio <= column_stress_ratio else true)
  frame_column:
    clause: "11.1"
    title: The column is part of the lateral system
    value: not gravity_only and ductile_column
  earthquake_load:
    clause: "7.1"
    title: The load is an earthquake combination. At least one must be given
    value: seismic if any(seismic for load in loads) else ask("loads")
