"""An independent timber beam, in kN and m: statics by numerical integration, combinations by brute force."""

from dataclasses import dataclass
from itertools import product
from math import pi, sqrt

import numpy as np

K_MOD = {"permanent": 0.6, "A": 0.8, "C": 0.8, "E": 0.7, "snow": 0.9, "wind": 0.9}
PSI_2 = {"A": 0.3, "C": 0.6, "E": 0.8, "snow": 0, "wind": 0}
PSI_0 = {
    "en": {"A": 0.7, "C": 0.7, "E": 1, "snow": 0.5, "wind": 0.6},
    "nl": {"A": 0.4, "C": 0.4, "E": 1, "snow": 0, "wind": 0},
}
# Per equation: the factors on unfavourable and favourable weight, and whether the leader counts in full.
EQUATIONS = {"en": [(1.35, 1.0, True)], "nl": [(1.35, 0.9, False), (0.89 * 1.35, 0.9, True)]}
K_CR = {"en": 0.67, "nl": 1.0}
# C24 in service class 1.
F_M, F_V, F_T, F_C, F_C_90 = 24e3, 4e3, 14.5e3, 21e3, 2.5e3
E_MEAN, E_05, G_MEAN, K_DEF, GAMMA_M = 11e6, 7.4e6, 690e3, 0.6, 1.3


def variable_sets(kinds):
    """No variable action at all, then each one leading with any choice of the others."""
    variable = [name for name, kind in kinds.items() if kind != "permanent"]
    yield None, []
    for leader in variable:
        rest = [name for name in variable if name != leader]
        for present in product([False, True], repeat=len(rest)):
            yield leader, [name for name, is_present in zip(rest, present, strict=True) if is_present]


def fundamental(kinds, norms):
    """The factor on each action and on the member's own weight, with the k_mod of service class 1."""
    weights = ["self", *(name for name, kind in kinds.items() if kind == "permanent")]
    for (high, low, in_full), (leader, others) in product(EQUATIONS[norms], variable_sets(kinds)):
        variable = {name: 1.5 * PSI_0[norms][kinds[name]] for name in others}
        if leader:
            variable[leader] = 1.5 * (1 if in_full else PSI_0[norms][kinds[leader]])
        k_mod = max([0.6, *(K_MOD[kinds[name]] for name, factor in variable.items() if factor)])
        for permanent in product([high, low], repeat=len(weights)):
            yield variable | dict(zip(weights, permanent, strict=True)), k_mod


def slenderness(length, side, f_c_0_k, modulus):
    return length * sqrt(12) / side / pi * sqrt(f_c_0_k / modulus)


def buckling_factor(relative, straightness):
    k = (1 + straightness * (relative - 0.3) + relative**2) / 2
    return min(1, 1 / (k + sqrt(k**2 - relative**2)))


def tipping_factor(f_m_k, critical):
    relative = sqrt(f_m_k / critical)
    return 1 if relative <= 0.75 else 1.56 - 0.75 * relative if relative <= 1.4 else relative**-2


def running_integral(y, x):
    return np.concatenate([[0], np.cumsum((y[1:] + y[:-1]) / 2 * np.diff(x))])


@dataclass
class Beam:
    """Of C24, at least 150 mm deep, loaded on its top and free to tip."""

    span: float
    width: float
    depth: float
    unit_weight: float
    bearing_length: float
    shear_deformation: bool
    kinds: dict
    loads: list

    def __post_init__(self):
        places = [load[key] for load in self.loads for key in ("at", "from", "to") if key in load]
        beside = [place + step for place in places for step in (-1e-9, 1e-9)]
        self.x = np.unique(np.clip([*np.linspace(0, self.span, 10_001), *beside], 0, self.span))
        groups = {name: [load for load in self.loads if load["action"] == name] for name in self.kinds}
        groups["self"] = [{"q": self.unit_weight * self.width * self.depth}]
        self.lines = {name: self.diagrams(loads) for name, loads in groups.items()}
        self.permanent = [name for name in groups if self.kinds.get(name, "permanent") == "permanent"]

    def diagrams(self, loads):
        """Shear, moment and deflection, each the integral of the one before."""
        x, carried = self.x, np.zeros_like(self.x)
        for load in loads:
            if "F" in load:
                carried += load["F"] * (x > load["at"])
            elif "q" in load:
                start, end = load.get("from", 0), load.get("to", self.span)
                carried += load["q"] * np.interp(x, [start, end], [0, end - start])
        shear = running_integral(carried, x)[-1] / self.span - carried
        moment = running_integral(shear, x)
        rise = running_integral(running_integral(moment, x), x) / (E_MEAN * self.width * self.depth**3 / 12)
        deflection = rise[-1] * x / self.span - rise
        if self.shear_deformation:
            deflection += 1.2 * moment / (G_MEAN * self.width * self.depth)
        return {"V": shear, "M": moment, "w": deflection, "N": sum(load.get("N", 0) for load in loads)}

    def line(self, name, factors):
        return sum(factor * self.lines[action][name] for action, factor in factors.items())

    def k_crit(self, depths_added):
        l_ef = 0.9 * self.span + depths_added * self.depth
        return tipping_factor(F_M, 0.78 * self.width**2 * E_05 / (self.depth * l_ef))

    def bearing(self, reaction, distances):
        clear = max(min([self.span - self.bearing_length / 2, *distances]) - self.bearing_length / 2, 0)
        length = self.bearing_length + min(0.03, clear / 2)
        return reaction / (self.width * length) / (1.5 if clear >= 2 * self.depth else 1) / F_C_90

    def patches(self, factors):
        """Line loads that are short, and heavier than the load on one side of them."""
        short = 2 * self.depth + self.bearing_length
        lines = [{"from": 0, "to": self.span} | load for load in self.loads if "q" in load]

        def intensity(x):
            x = min(max(x, 0), self.span)
            return sum(factors.get(a["action"], 0) * a["q"] for a in lines if a["from"] <= x <= a["to"])

        for load in lines:
            start, end = load["from"], load["to"]
            beside = min(intensity(start - short / 2), intensity(end + short / 2))
            presses = factors.get(load["action"], 0) * load["q"] > 0
            if presses and end - start <= short and intensity((start + end) / 2) > beside:
                yield load

    def strength(self, norms):
        area, modulus = self.width * self.depth, self.width * self.depth**2 / 6
        sides = self.depth, self.width
        k_c_y, k_c_z = (buckling_factor(slenderness(self.span, side, F_C, E_05), 0.2) for side in sides)
        for factors, k_mod in fundamental(self.kinds, norms):
            shear, moment, scale = self.line("V", factors), self.line("M", factors), GAMMA_M / k_mod
            axial, per_moment = scale * self.line("N", factors) / area, scale / modulus / F_M
            bending = per_moment * abs(moment).max()
            yield "bending", bending, moment
            yield "shear", scale * 1.5 * abs(shear).max() / (K_CR[norms] * area) / F_V, shear
            tipping = per_moment * max(moment.max() / self.k_crit(2), -moment.min() / self.k_crit(-0.5))
            yield "lateral_buckling", tipping**2 + axial / F_C / k_c_z if axial > 0 else tipping, None
            if axial > 0:
                yield "buckling_y", axial / F_C / k_c_y + bending, None
                yield "buckling_z", axial / F_C / k_c_z + 0.7 * bending, None
            if axial < 0:
                yield "tension", -axial / F_T + bending, None
            places = [load["at"] for load in self.loads if "F" in load and factors.get(load["action"])]
            places += [end for load in self.patches(factors) for end in (load["from"], load["to"])]
            yield "bearing", scale * self.bearing(max(shear[0], 0), places), None
            yield "bearing", scale * self.bearing(-shear[-1], [self.span - place for place in places]), None

    def stiffness(self, norms):
        weight = self.line("w", dict.fromkeys(self.permanent, 1))
        for leader, others in variable_sets(self.kinds):
            present = {name: PSI_0[norms][self.kinds[name]] for name in others} | (
                {leader: 1} if leader else {}
            )
            instant = weight + self.line("w", present)
            creep = K_DEF * (weight + self.line("w", {name: PSI_2[self.kinds[name]] for name in present}))
            yield "deflection_final", abs(instant + creep).max() / (self.span / 250), instant + creep
            if norms == "nl":
                yield "deflection_additional", abs(instant + creep - weight).max() / (0.003 * self.span), None
            else:
                yield "deflection_instant", abs(instant).max() / (self.span / 300), None

    def solve(self, norms):
        """For each check that applies, the highest unity and the diagram that gives it."""
        found = {}
        for check, unity, diagram in (*self.strength(norms), *self.stiffness(norms)):
            if check not in found or unity > found[check][0]:
                found[check] = unity, diagram
        return found
