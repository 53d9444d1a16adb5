"""Many cases at once: from arrays, data frames and spreadsheets."""
