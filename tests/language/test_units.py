"""Quantities as engineers type them, and the traps of pint's default registry."""

import pint
import pytest

from normwerk.language.units.quantity import parse_fraction, parse_quantity
from normwerk.language.units.unit import parse_unit
from support import refusal


@pytest.mark.parametrize(
    ("typed", "si", "like"),
    [
        ("3,43 m", 3.43, "m"),
        ("343cm", 3.43, "m"),
        ("6.527 m", 6.527, "m"),
        ("1.234,5 mm", 1.2345, "m"),
        ("3\u00a0430\u00a0mm", 3.43, "m"),
        ("\u22122 kN", -2000, "N"),
        ("2 kNm", 2000, "N*m"),
        ("2 Nm", 2, "N*m"),
        ("2000 Nmm", 2, "N*m"),
        ("24 N/mm2", 24e6, "Pa"),
        ("2 kN/m²", 2000, "Pa"),
        ("2 kN/m^2", 2000, "Pa"),
        ("2 kN / m ** 2", 2000, "Pa"),
        ("2 kN/m'", 2000, "N/m"),
        ("1 kgf/cm2", 98066.5, "Pa"),
        ("2 t", 2000, "kg"),
        ("3 %", 0.03, ""),
        ("1.1e4 MPa", 1.1e10, "Pa"),
    ],
)
def test_typed_quantity(typed, si, like):
    quantity = parse_quantity(typed)
    assert quantity.si == pytest.approx(si, rel=1e-15)
    assert quantity.unit.dimension == parse_unit(like).dimension


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("2 ton", "ambiguous"),
        ("2 alpha", "unknown unit"),
        ("20 degC", "does not start at zero"),
        ("1.2.3 m", "cannot read the number"),
        ("1e999 m", "exponent"),
        ("nan m", "not a number"),
        ("3 4 m", "cannot read the number"),
    ],
)
def test_refused_quantity(typed, says):
    assert says in refusal(parse_quantity, typed)


def test_hertz_is_not_radians_per_second():
    assert parse_unit("Hz").dimension != parse_unit("rad/s").dimension


@pytest.mark.parametrize("typed", ["L/250", "1/250", "1:250", "l / 250", "0.004", "0,4 %"])
def test_fraction(typed):
    assert parse_fraction(typed) == pytest.approx(0.004)


def test_pint_reads_the_standard_form():
    registry = pint.UnitRegistry()
    for text in ("kNm", "N/mm2", "m/(N*s2)", "N*m2/m", "kgf/cm2", "%", "1/m", "year", "kN/m'"):
        unit = parse_unit(text)
        assert registry.Quantity(1, unit.standard).to_base_units().magnitude == pytest.approx(unit.factor)
