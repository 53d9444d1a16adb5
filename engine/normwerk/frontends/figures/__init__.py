"""The figures that packs declare, and the waterfall of a comparison, as SVG."""
