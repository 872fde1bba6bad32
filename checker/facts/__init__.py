"""From a submission and the mechanics to the facts and functions that rules name."""
