format: 1
name: is13920-2016
title: IS 13920:2016, as published
standard: IS 13920:2016
needs: is456-2000

not_checked:
  - Ductile detailing of beams and walls, and the anchorage of beam bars in joints.
  - Storey drift, irregularity and the other provisions of IS 1893.
