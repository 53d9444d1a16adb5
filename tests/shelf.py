"""The invented rules of tools/verify/format-1, with the same arithmetic in plain Python."""

import functools

import normwerk
from support import ROOT

FOLDER = ROOT / "tests" / "tools" / "verify" / "format-1"
RECORD = FOLDER / "record.json"


@functools.cache
def shelf():
    return normwerk.load_case(FOLDER / "case.yaml")


def reference(length=1.2, breadth=0.25, thickness=0.018, modulus=8e9, humidity=0.5, weight=240.0):
    """In SI, for pine under the workshop's factor."""
    size = min((0.02 / thickness) ** 0.2, 1.1) if thickness < 0.02 else 1
    stress = 1.5 * weight * length / 8 / (breadth * thickness**2 / 6)
    creep = 0.5 + 2 * (min(max(humidity, 0.4), 0.8) - 0.4) / 0.4
    sag = 5 * weight * length**3 / (384 * modulus * breadth * thickness**3 / 12) * (1 + creep)
    return {"strength": stress / (size * 18e6 / 1.4), "sagging": sag / (length / 200), "sag": sag * 1000}
