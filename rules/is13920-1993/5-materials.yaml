format: 1
rules:
  - id: is13920.concrete-grade
    clause: "5.2"
    require: fck >= 20
    examples:
      - {given: {fck: 25}, expect: pass}
      - {given: {fck: 20}, expect: pass, limit: 20}
      - {given: {fck: 15}, expect: fail}

  - {id: is13920.steel-grade, clause: "5.3"}

  - id: is13920.steel-ductility
    clause: "5.3"
    when: ductile and fy > 415
    require: elongation >= 14.5 if has_steel_tests else not plain_high_grade
    remedy: Specify a D grade, and see from the mill certificates that the elongation complies.
    examples:
      - {expect: pass}
      - {given: {elongation: 14.5}, expect: pass, limit: 14.5}
      - {given: {elongation: 12}, expect: fail}
      - {given: {has_steel_tests: false, ductile_grade: true}, expect: manual}
      - {given: {fy: 415}, expect: not-applicable}
