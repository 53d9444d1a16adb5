"""One case, one result: from packs through a plan and its values to a derivation and a record."""
