"""One question each, asked of the core. Nothing here prints."""
