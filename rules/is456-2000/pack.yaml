format: 1
name: is456-2000
title: IS 456:2000
standard: IS 456:2000

values:
  b: b
  D: D
  Ag: Ag
  Asc: Asc
  fck: fck
  fy: fy
  tie_dia: tie_dia
  tie_pitch: tie_pitch
  lex: le[x]
  ley: le[y]
  emin_x: emin[x]
  emin_y: emin[y]
  Pu_axial: Pu_axial
  Puz: Puz
  Pb_x: Pb[x]
  Pb_y: Pb[y]
  Ld_tension: Ld_tension
  Ld_compression: Ld_compression
  load_count: load_count

not_checked:
  - The analysis itself. Forces, and the choice of load combinations, are taken as submitted.
  - IS 456 was read with Amendments 1 and 2 only. Of later amendments, only the limit on lapped bar size is applied.
  - Beams, slabs, walls and footings, and bearing or starter bars at the base of a column.
  - Mix design, durability beyond grade and cover, workmanship and tolerances.
  - Shear in the two directions acting together. Each direction is checked alone.
  - Ties round bundled bars, and composite columns.
