"""A rule engine: packs of cited formulas, evaluated over whole tables. It knows nothing of any field."""
