"""Audits reinforced-concrete column designs against IS 456 and IS 13920."""
