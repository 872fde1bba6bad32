# These rules hold the submission against itself and against its analysis. The standard sets no figure for them.
format: 1
quantities:
  beam_count: {clause: Joint, title: Beams at the joint, value: sum(1 for axis in axes for side in sides if has_beam)}
  takedown:
    clause: Table 18
    title: Factored gravity load from the tributary area
    unit: kN
    value: >
      (load_factors("1.5(DL+IL)", "dead") * floor_dead + load_factors("1.5(DL+IL)", "imposed") * floor_imposed)
      * tributary_area * floors_carried
    examples:
      - {given: {floor_dead: 8, floor_imposed: 2, tributary_area: 20, floors_carried: 4}, expect: 1200}

rules:
  - id: audit.takedown
    standard: Consistency of the submission
    clause: Gravity load
    title: The submitted load is not far below a simple takedown
    basis: unconfirmed
    severity: should
    when: has_tributary
    require: Pu_max >= 0.75 * takedown
    remedy: Show why the largest axial load is below {limit} kN, three quarters of the takedown.
    reading: Three quarters is this program's own threshold. It allows for continuity and for reduced imposed load.
    given: {has_tributary: true, takedown: 1200}
    examples:
      - {given: {Pu_max: 1300}, expect: pass}
      - {given: {Pu_max: 900}, expect: pass, limit: 900}
      - {given: {Pu_max: 600}, expect: advisory}

  - id: audit.legs-on-bars
    standard: Consistency of the submission
    clause: Links
    title: Every leg has a bar to hook round
    basis: unconfirmed
    severity: should
    when: zone_exists and given(link_legs) and given(face_bars)
    require: link_legs <= face_bars
    remedy: Correct the legs or the layout. The shear check counts all {value} legs, but the face has {limit} bars.
    labels: {x: legs along y, y: legs along x}
    given: {zone_exists: true, face_bars: 4}
    examples:
      - {given: {link_legs: 2}, expect: pass}
      - {given: {link_legs: 4}, expect: pass}
      - {given: {link_legs: 6}, expect: advisory}

  - id: audit.confined-faces
    standard: Consistency of the submission
    clause: Joint
    title: Every confined face of the joint has a beam
    basis: unconfirmed
    severity: should
    when: given(confined_faces) and given(beam_count)
    require: confined_faces <= beam_count
    remedy: List every beam, or correct the count. The joint's shear strength rests on {value} confined faces.
    given: {"has_beam[x]": true, "has_beam[y]": false}
    examples:
      - {given: {confined_faces: 0}, expect: pass}
      - {given: {confined_faces: 2}, expect: pass, limit: 2}
      - {given: {confined_faces: 4}, expect: advisory}

  - id: audit.analysis-section
    standard: Consistency of the submission
    clause: Analysis model
    title: The section is the one that was analysed
    basis: unconfirmed
    when: given(analysis_b)
    require: analysis_same_shape and abs(b - analysis_b) <= 2 and abs(D - analysis_D) <= 2
    unit: mm
    remedy: Analyse the section that is drawn, or correct the schedule.
    reading: Sizes within 2 mm count as equal, which allows for rounding between units.
    notes:
      - when: b != D and abs(b - analysis_D) <= 2 and abs(D - analysis_b) <= 2
        text: The model has this section turned by a quarter. If only the naming of the axes differs, say so in a mapping.
    given: {analysis_same_shape: true, b: 300, D: 600, analysis_b: 300, analysis_D: 600}
    examples:
      - {expect: pass}
      - {given: {analysis_b: 302}, expect: pass, limit: 2}
      - {given: {analysis_D: 598}, expect: pass, limit: 2}
      - {given: {analysis_b: 600, analysis_D: 300}, expect: fail}
      - {given: {analysis_same_shape: false}, expect: fail}

  - id: audit.analysis-error
    standard: Consistency of the submission
    clause: Analysis output
    title: The analysis program designed the column without error
    basis: unconfirmed
    when: analysis_error
    require: not analysis_error
    remedy: Clear the error that the analysis program printed, and resubmit.
    examples:
      - {given: {analysis_error: true}, expect: fail}
      - {given: {analysis_error: false}, expect: not-applicable}

  - id: audit.analysis-warning
    standard: Consistency of the submission
    clause: Analysis output
    title: The analysis program gave no warning
    basis: unconfirmed
    severity: should
    when: analysis_warning
    require: not analysis_warning
    remedy: Answer the warning that the analysis program printed.
    examples:
      - {given: {analysis_warning: true}, expect: advisory}
      - {given: {analysis_warning: false}, expect: not-applicable}

  - id: audit.all-loads
    standard: Consistency of the submission
    clause: Analysis output
    title: Every load combination was seen
    basis: unconfirmed
    when: not all_loads_seen
    require: ask("loads")
    remedy: Supply the member forces for every combination.
    reading: A design printout shows only the load that governed its own check, and another can govern here.
    examples:
      - {given: {all_loads_seen: false}, expect: needs-data}
      - {given: {all_loads_seen: true}, expect: not-applicable}
