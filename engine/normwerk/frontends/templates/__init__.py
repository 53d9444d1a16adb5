"""Starting files for cases and packs, and their JSON Schemas."""
