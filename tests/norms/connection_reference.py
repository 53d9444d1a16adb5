"""Chapter 8 of EN 1995-1-1 in plain Python, in N, mm and degrees. It shares nothing with the packs."""

from dataclasses import dataclass
from itertools import product
from math import cos, inf, pi, radians, sin, sqrt

import numpy as np

# rho_k, the constant in k_90, f_c_90_k, f_t_0_k and f_v_k
TIMBER = {
    "C18": (320, 1.35, 2.2, 10, 3.4),
    "C24": (350, 1.35, 2.5, 14.5, 4.0),
    "GL28h": (425, 1.35, 2.5, 22.3, 3.5),
}
K_MOD = {"timber": (0.6, 0.8, 0.9), "OSB": (0.4, 0.7, 0.9)}
# psi_0 of a floor and of wind. Per equation: the two factors on permanent load, and whether one action leads.
PSI_0 = {"en": (0.7, 0.6), "nl": (0.4, 0)}
EQUATIONS = {"en": [(1.35, 1.0, True)], "nl": [(1.35, 0.9, False), (0.89 * 1.35, 0.9, True)]}


def combinations(norms, dead, floor, wind):
    """Each design force, with 0, 1 or 2 for a permanent, medium or short duration."""
    for (high, low, in_full), roles in product(EQUATIONS[norms], product("-al", repeat=2)):
        if roles != ("l", "l"):
            shares = [
                0 if role == "-" else 1 if role == "l" and in_full else psi
                for role, psi in zip(roles, PSI_0[norms], strict=True)
            ]
            duration = 2 if shares[1] else 1 if shares[0] else 0
            for factor in (high, low):
                yield factor * dead + 1.5 * (shares[0] * floor + shares[1] * wind), duration


@dataclass
class Joint:
    """The grains are parallel or cross at a right angle. `ends` and `edges` are (loaded, unloaded)."""

    fastener: str
    d: float
    f_u: float
    planes: int
    grades: tuple
    t: tuple
    angles: tuple
    rows: int
    per_row: int
    a_1: float
    a_2: float
    ends: tuple
    edges: tuple
    head: float
    predrilled: bool

    @property
    def timber(self):
        return [i for i in (0, 1) if self.grades[i] in TIMBER]

    @property
    def moment(self):
        return 0.3 * self.f_u * self.d**2.6

    def embedment(self, i, angle):
        d, nailed = self.d, self.fastener == "nail"
        if self.grades[i] == "OSB":
            return 65 * self.t[i] ** 0.1 / d**0.7 if nailed else 50 * self.t[i] ** 0.2 / d**0.6
        rho, k_90 = TIMBER[self.grades[i]][:2]
        drilled = 0.082 * rho * (100 - d) / 100
        if nailed:
            return drilled if self.predrilled else 0.082 * rho / d**0.3
        return drilled / (1 + (k_90 + 0.015 * d - 1) * sin(radians(angle)) ** 2)

    def axial(self):
        d, t, grades = self.d, self.t, self.grades
        if self.fastener == "dowel" or grades[0] == "OSB":
            return 0
        if self.fastener == "nail":
            point = 1 if self.planes == 1 else 0
            share = min(max(t[point] - 8 * d, 0) / (4 * d), 1)
            pulled_out = share * 2e-5 * TIMBER[grades[point]][0] ** 2 * d * t[point]
            if grades[0] == "steel":
                return pulled_out
            return min(pulled_out, TIMBER[grades[0]][0] ** 2 * (2e-5 * d * t[0] + 7e-5 * self.head**2))
        outer = [0, 1] if self.planes == 1 else [0]
        washers = [min(12 * t[i], 4 * d) if grades[i] == "steel" else self.head for i in outer]
        pressed = [i for i in outer if i in self.timber] or self.timber
        area = pi / 4 * max(min(washers) ** 2 - (d + 1) ** 2, 0)
        return min(3 * area * min(TIMBER[grades[i]][2] for i in pressed), 0.63 * self.f_u * pi * d * d / 4)

    def roped(self, value):
        return value + min(self.axial() / 4, value * (0.15 if self.fastener == "nail" else 0.25))

    def timber_modes(self, angles):
        """In the symmetrical form with the embedment per length, p and q, in place of their ratio."""
        (s, t), m = self.t, self.moment
        p, q = (self.embedment(i, angles[i]) * self.d for i in (0, 1))

        def one_hinge(p, q, t):
            root = sqrt(2 * q * (p + q) * t * t + 4 * m * q * (2 * p + q) / p)
            return self.roped(1.05 * p * (root - q * t) / (2 * p + q))

        two_hinges = self.roped(2.3 * sqrt(m * p * q / (p + q)))
        if self.planes == 2:
            return {"g": p * s, "h": q * t / 2, "j": one_hinge(p, q, s), "k": two_hinges}
        root = sqrt(p * q * (p * p * s * s + 2 * p * q * (s * s + s * t + t * t) + q * q * t * t))
        tilting = self.roped((root - p * q * (s + t)) / (p + q))
        hinges = {"d": one_hinge(p, q, s), "e": one_hinge(q, p, t), "f": two_hinges}
        return {"a": p * s, "b": q * t, "c": tilting} | hinges

    def steel_modes(self, angles):
        """The modes of a thin plate, those of a thick one, and the weight of the latter."""
        (i,), m = self.timber, self.moment
        p, t = self.embedment(i, angles[i]) * self.d, self.t[i]
        free, clamped = self.roped(1.15 * sqrt(2 * m * p)), self.roped(2.3 * sqrt(m * p))
        thick = [p * t, self.roped(sqrt(2 * (p * t) ** 2 + 4 * m * p) - p * t), clamped]
        weight = float(np.interp(self.t[1 - i] / self.d, [0.5, 1], [0, 1]))
        if self.planes == 1:
            return {"a": 0.4 * p * t, "b": free}, dict(zip("cde", thick, strict=True)), weight
        if i == 0:
            return {}, dict(zip("fgh", thick, strict=True)), 1
        return {"j": p * t / 2, "k": free}, {"l": p * t / 2, "m": clamped}, weight

    def per_plane(self, angles):
        """The capacity, and the letters of the modes that it comes from."""
        thin, thick, weight = (
            self.steel_modes(angles) if "steel" in self.grades else ({}, self.timber_modes(angles), 1)
        )
        parts = [(share, modes) for share, modes in ((1 - weight, thin), (weight, thick)) if share]
        capacity = sum(share * min(modes.values()) for share, modes in parts)
        return capacity, [min(modes, key=modes.get) for _, modes in parts]

    def pattern(self, i):
        """The number and spacing along the grain of a member, then those across it."""
        along, across = (self.per_row, self.a_1), (self.rows, self.a_2)
        nearest = min(self.timber, key=lambda j: self.angles[j])
        crosses = self.angles[i] != self.angles[nearest]
        return (*across, *along) if crosses else (*along, *across)

    def efficiency(self, i):
        n, a, _, _ = self.pattern(i)
        if n == 1:
            return 1
        if self.fastener == "nail":
            return n ** (float(np.interp(a / self.d, [4, 7, 10, 14], [0.5, 0.7, 0.85, 1])) - 1)
        return min(1, (a / 13 / self.d) ** 0.25 / n**0.1)

    def characteristic(self):
        limits = []
        for i in self.timber:
            angle, share = self.angles[i], self.efficiency(i)
            whole = 1 if self.fastener == "nail" else float(np.interp(angle, [0, 90], [share, 1]))
            limits.append(whole * self.per_plane(self.angles)[0])
            if angle < 90 and self.pattern(i)[0] > 1:
                turned = [0 if other == angle else 90 for other in self.angles]
                limits.append(share * self.per_plane(turned)[0] / cos(radians(angle)))
        return self.planes * self.rows * self.per_row * min(limits)

    def splitting(self, i, force):
        _, _, n, a = self.pattern(i)
        depth, reach = sum(self.edges) + (n - 1) * a, self.edges[force < 0] + (n - 1) * a
        width = self.t[i] * (self.planes if i == 0 else 1)
        return 14 * width * sqrt(reach * depth / (depth - reach))

    def block(self, force):
        (i,), hole = self.timber, self.d + (self.fastener == "bolt")
        t, (*_, f_t, f_v) = self.t[i], TIMBER[self.grades[i]]
        head = (self.rows - 1) * (self.a_2 - hole)
        sides = 2 * ((self.per_row - 1) * (self.a_1 - hole) + self.ends[force < 0] - hole / 2)
        x = sqrt(self.moment / self.embedment(i, 0) / self.d)
        depths = {"a": 0.4 * t, "b": 1.4 * x, "e": 2 * x, "h": 2 * x}
        depths["d"] = depths["g"] = sqrt(2 * t * t + 4 * x * x) - t
        depth = min(t, *(head / 2 + depths.get(mode, inf) for mode in self.per_plane((0, 0))[1]))
        return (self.planes if i == 0 else 1) * max(1.5 * head * t * f_t, 0.7 * sides * depth * f_v)

    def least_distances(self, i):
        """a_1, a_2, a_3_t, a_3_c, a_4_t and a_4_c."""
        d, angle = self.d, self.angles[i]
        s, c, end, thick = sin(radians(angle)), cos(radians(angle)), max(7, 80 / d), d >= 5
        if self.fastener == "bolt":
            row = [4 + c, 4, end, max(1 + 6 * s, 4), max(2 + 2 * s, 3), 3]
        elif self.fastener == "dowel":
            row = [3 + 2 * c, 3, end, s * end if angle > 30 else max(3.5, 40 / d), max(2 + 2 * s, 3), 3]
        elif self.predrilled:
            row = [4 + c, 3 + s, 7 + 5 * c, 7, 3 + (2 + 2 * thick) * s, 3]
        elif TIMBER[self.grades[i]][0] > 420:
            row = [7 + 8 * c, 7, 15 + 5 * c, 15, 7 + (2 + 3 * thick) * s, 7]
        else:
            row = [5 + (5 + 2 * thick) * c, 5, 10 + 5 * c, 10, 5 + (2 + 3 * thick) * s, 5]
        if self.fastener == "nail":
            row[:2] = [a * {"steel": 0.7, "OSB": 0.85}.get(self.grades[0], 1) for a in row[:2]]
        return [a * d for a in row]

    def spacing(self, i, reverses):
        along, across, end, other_end, edge, other_edge = self.least_distances(i)
        n, a, m, b = self.pattern(i)
        return max(
            along / a * (n > 1),
            across / b * (m > 1),
            end / self.ends[0],
            (end if reverses or self.angles[i] == 90 else other_end) / self.ends[1],
            edge / self.edges[0],
            (edge if reverses else other_edge) / self.edges[1],
        )

    def unities(self, forces):
        lasting = [force for force, duration in forces if duration < 2]
        found = {"spacing": [self.spacing(i, min(forces)[0] < 0) for i in self.timber]}
        capacity = self.characteristic()
        for force, duration in forces:
            opposite = max(-other * np.sign(force) for other in lasting) if duration < 2 else 0
            k_mod = K_MOD["timber"][duration]
            effect = (abs(force) + max(opposite, 0) / 2) * 1.3 / k_mod
            panel = sqrt(K_MOD["OSB"][duration] / k_mod) if "OSB" in self.grades else 1
            found.setdefault("capacity", []).append(effect / capacity / panel)
            for i in self.timber:
                angle = radians(self.angles[i])
                if angle:
                    found.setdefault("splitting", []).append(effect * sin(angle) / self.splitting(i, force))
                if "steel" in self.grades and self.angles[i] < 90 and self.rows * self.per_row > 1:
                    found.setdefault("block_shear", []).append(effect * cos(angle) / self.block(force))
        return {name: max(values) for name, values in found.items()}
