format: 1
waivers:
  - rule: is456.tie-pitch
    columns: [C2@Ground]
    utilisation: 1.042
    reason: Already cast.
    accepted_by: The checking authority
