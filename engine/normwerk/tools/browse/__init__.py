"""The calculations, profiles, packs and rules that there are, as data and as text."""
