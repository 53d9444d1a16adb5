"""A beam by the stiffness method, with Timoshenko elements: a check on the statics. All in kN and m.

Loads are dicts as a case types them, with plain numbers. Downward, sagging and clockwise are positive.
"""

import itertools

import numpy as np

POINTS = 401  # per element


class Beam:
    def __init__(self, fields, supports, fixed, EI, GA=np.inf, nodes=()):
        """`fields` are lengths from the left end. `supports` and `fixed` are positions."""
        self.ends = np.concatenate([[0], np.cumsum(fields)])
        self.nodes = np.unique(np.round([*self.ends, *nodes], 9))
        self.lengths, self.EI, self.GA = np.diff(self.nodes), EI, GA
        self.held = [2 * self.node(x) for x in supports]
        self.free = np.setdiff1d(
            range(2 * len(self.nodes)), self.held + [2 * self.node(x) + 1 for x in fixed]
        )
        self.stiffness = np.zeros((2 * len(self.nodes),) * 2)
        for i, length in enumerate(self.lengths):
            self.stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += self.element(length)
        self.x = self.nodes[:-1, None] + self.lengths[:, None] * np.linspace(0, 1, POINTS)
        self.field_of = np.searchsorted(self.ends, self.x[:, POINTS // 2]) - 1

    def node(self, x):
        return int(np.argmin(abs(self.nodes - x)))

    def element(self, s):
        p = 12 * self.EI / (self.GA * s**2)
        a, b = (4 + p) * s**2, (2 - p) * s**2
        rows = [
            [12, 6 * s, -12, 6 * s],
            [6 * s, a, -6 * s, b],
            [-12, -6 * s, 12, -6 * s],
            [6 * s, b, -6 * s, a],
        ]
        return self.EI / (s**3 * (1 + p)) * np.array(rows)

    def along(self, s, t, q, start):
        """Shear, moment, rotation and deflection at t, from their values at the element's start."""
        shear, moment, turn, w = start
        k = (q[1] - q[0]) / s
        gained = shear * t - q[0] * t**2 / 2 - k * t**3 / 6
        once = moment * t + shear * t**2 / 2 - q[0] * t**3 / 6 - k * t**4 / 24
        twice = moment * t**2 / 2 + shear * t**3 / 6 - q[0] * t**4 / 24 - k * t**5 / 120
        bent = w + turn * t - twice / self.EI + gained / self.GA
        return np.array([shear - q[0] * t - k * t**2 / 2, moment + gained, turn - once / self.EI, bent])

    def clamped(self, s, q):
        """The forces of the nodes on an element that is clamped at both ends."""
        unit = [self.along(s, s, (0, 0), start)[2:] for start in ((1, 0, 0, 0), (0, 1, 0, 0))]
        shear, moment = np.linalg.solve(np.transpose(unit), -self.along(s, s, q, (0, 0, 0, 0))[2:])
        end = self.along(s, s, q, (shear, moment, 0, 0))
        return np.array([-shear, moment, end[0], -end[1]])

    def solve(self, loads, field=None):
        """V, M and w by element and point, and the reactions. With `field`, for the loads on that one."""
        forces, lines = np.zeros(2 * len(self.nodes)), np.zeros((len(self.lengths), 2))
        for load in loads:
            if "q" in load:
                a, b = load.get("from", 0), load.get("to", self.ends[-1])
                covered = (a < self.x[:, 1]) & (self.x[:, 1] < b) & (field is None or self.field_of == field)
                values = np.interp(self.x[:, [0, -1]], [a, b], [load["q"], load.get("q_end", load["q"])])
                lines += values * covered[:, None]
            elif field in (None, self.field_of[max(self.node(load["at"]) - 1, 0)]):
                forces[2 * self.node(load["at"]) + ("M" in load)] += load.get("F", load.get("M"))
        clamped = [self.clamped(s, q) for s, q in zip(self.lengths, lines, strict=True)]
        for i, own in enumerate(clamped):
            forces[2 * i : 2 * i + 4] -= own
        moved = np.zeros(len(forces))
        moved[self.free] = np.linalg.solve(self.stiffness[np.ix_(self.free, self.free)], forces[self.free])
        effects = []
        for i, s in enumerate(self.lengths):
            own = self.element(s) @ moved[2 * i : 2 * i + 4] + clamped[i]
            start = -own[0], own[1], moved[2 * i + 1], moved[2 * i]
            effects.append(self.along(s, np.linspace(0, s, POINTS), lines[i], start))
        shear, moment, _, w = np.moveaxis(effects, 1, 0)
        return {"V": shear, "M": moment, "w": w, "R": (forces - self.stiffness @ moved)[self.held]}

    def patterns(self, loads):
        """Each effect under every choice of loaded fields, along a first dimension."""
        parts = [self.solve(loads, field) for field in range(len(self.ends) - 1)]
        choices = np.array(list(itertools.product((0, 1), repeat=len(parts))))
        return {key: np.tensordot(choices, [part[key] for part in parts], 1) for key in parts[0]}
