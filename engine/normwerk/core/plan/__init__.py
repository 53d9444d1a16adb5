"""A linked calculation: plain data that can be cached, pickled and evaluated."""
