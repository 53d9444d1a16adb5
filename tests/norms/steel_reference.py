"""Steel members a second time, in N and mm: sections as thin strips, lateral buckling as an eigenvalue."""

import csv
from math import pi, sqrt

import numpy as np

from support import ROOT

E, G = 210_000, 81_000
CURVES = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def listed(file):
    with (ROOT / "rules" / "steel" / file).open(encoding="utf-8") as rows:
        return {name: [*map(float, sizes)] for name, *sizes in list(csv.reader(rows))[1:]}


ROLLED, BOXES = listed("i-sections.csv"), {way: listed(f"hollow-{way}.csv") for way in ("hot", "cold")}


def corner(r, t):
    """What a rounding of radius r adds or takes at a distance t from the face that it runs into."""
    return r - np.sqrt(r**2 - (r - np.clip(t, 0, r)) ** 2)


def strips(depth, breadth):
    """The area, second moment and plastic modulus, from the breadth at each distance from the axis."""
    z = (np.arange(20_000) + 0.5) * depth / 40_000
    return [(breadth(z) * z**power).mean() * depth for power in (0, 2, 1)]


def block(h, b, r):
    return lambda z: (z < h / 2) * (b - 2 * corner(r, h / 2 - z))


class Section:
    def __init__(self, name, finish, f_y):
        self.f_y, self.is_open = f_y, name in ROLLED
        if self.is_open:
            h, b, t_w, t_f, r = ROLLED[name]
            inner = h / 2 - t_f
            y = strips(h, lambda z: np.where(z > inner, b, t_w + 2 * corner(r, inner - z)))
            z = strips(b, lambda z: np.where(z < t_w / 2, h, 2 * t_f + 2 * corner(r, z - t_w / 2)))
            circle = ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f)
            self.I_t = 2 * (b - 0.63 * t_f) * t_f**3 / 3 + 2 * inner * t_w**3 / 3
            self.I_t += 2 * t_w / t_f * (0.145 + 0.1 * r / t_f) * circle**4
            self.I_w = t_f * b**3 * (h - t_f) ** 2 / 24
            self.web, self.flange = 2 * (inner - r), (b - t_w) / 2 - r
            self.curves = "ab" if h > 1.2 * b + 1e-6 else "bc"
        else:
            h, b, t = BOXES[finish][name]
            t_w = t_f = t
            r = t * (1.5 if finish == "hot" else 2 if t <= 6 else 2.5 if t <= 10 else 3)
            r_i = t if finish == "hot" else r - t
            y, z = (
                strips(p, lambda z, p=p, q=q: block(p, q, r)(z) - block(p - 2 * t, q - 2 * t, r_i)(z))
                for p, q in ((h, b), (b, h))
            )
            cut = (4 - pi) * (r + r_i) / 2
            length, area = 2 * (h + b - 2 * t - cut), (h - t) * (b - t) - cut * (r + r_i) / 2
            self.I_t, self.I_w = t**3 * length / 3 + 4 * area**2 * t / length, 0
            self.web, self.flange = h - 3 * t, b - 3 * t
            self.curves = "aa" if finish == "hot" else "cc"
        self.h, self.b, self.t_w, self.t_f, self.A = h, b, t_w, t_f, y[0]
        self.inertia, self.plastic = np.array([y[1], z[1]]), np.array([y[2], z[2]])
        self.elastic = 2 * self.inertia / [h, b]
        shear_area = self.A - (2 * b - t_w - 2 * r) * t_f if self.is_open else self.A * h / (b + h)
        self.V_pl = shear_area * f_y / sqrt(3)

    def classed(self, N, M_y, M_z):
        eps, full = sqrt(235 / self.f_y), (33, 38, 42)
        alpha = min(1, 0.5 + N / (self.web * self.t_w * self.f_y * (2 if self.is_open else 4)))
        psi = min(1, 2 * N / (self.A * self.f_y) - 1)
        limits = (396 / (13 * alpha - 1), 456 / (13 * alpha - 1), 42 / (0.67 + 0.33 * psi))
        if not M_y or (M_z and not self.is_open):
            limits = full
        mean, bent = N / self.A, M_y * self.web / 2 / self.inertia[0]
        if self.web / self.t_w > 42 * eps / (0.67 + 0.33 * (mean - bent) / (mean + bent)):
            return 4
        parts = (self.web / self.t_w, limits), (self.flange / self.t_f, (9, 10, 14) if self.is_open else full)
        return max(1 + sum(ratio > limit * eps for limit in bounds) for ratio, bounds in parts)

    def critical(self, length, C1=1, C2=0, z_g=0):
        euler = pi**2 * E * self.inertia[1] / length**2
        return (
            C1
            * euler
            * (sqrt(self.I_w / self.inertia[1] + G * self.I_t / euler + (C2 * z_g) ** 2) - C2 * z_g)
        )

    def chi_LT(self, modulus, M_cr, k_c=1):
        slender = sqrt(modulus * self.f_y / M_cr)
        if not self.is_open:
            return reduction(slender, "d") if self.h > self.b else 1
        chi = reduction(slender, "b" if self.h <= 2 * self.b else "c", 0.4, 0.75)
        return min(1, slender**-2, chi / min(1, 1 - (1 - k_c) * (1 - 2 * (slender - 0.8) ** 2) / 2))

    def eigenvalue(self, x, M, q, points, z_g):
        """The load factor at which a span between forks tips, by Ritz with sine waves for the twist."""
        k = np.arange(1, 25) * pi / x[-1]
        waves = np.sin(np.outer(k, x))
        stiff = np.sqrt((E * self.I_w * k**4 + G * self.I_t * k**2) * x[-1] / 2)
        weights = np.gradient(x)
        bending = (waves * weights * M**2 / (E * self.inertia[1])) @ waves.T
        height = (waves * weights * q) @ waves.T
        height += sum(F * np.outer(np.sin(k * at), np.sin(k * at)) for F, at in points)
        bending, height = (matrix / np.outer(stiff, stiff) for matrix in (bending, z_g * height))
        roots = np.linalg.eigvals(np.block([[height, bending], [np.eye(len(k)), 0 * bending]]))
        return 1 / roots.real.max()


def reduction(slender, curve, plateau=0.2, beta=1):
    if slender <= plateau:
        return 1
    phi = (1 + CURVES[curve] * (slender - plateau) + beta * slender**2) / 2
    return min(1, slender**-2, 1 / (phi + sqrt(phi**2 - beta * slender**2)))


def column(s, length, N, M_y, M_z):
    """The class and the unities under constant moments, with the recommended values."""
    kind = s.classed(N, M_y, M_z)
    W = s.plastic if kind < 3 else s.elastic
    n, m = N / (s.A * s.f_y), np.array([M_y, M_z]) / (W * s.f_y)
    a_y, a_z = (min(0.5, 1 - 2 * side * s.t_f / s.A) for side in (s.b, s.h))
    if kind > 2 or n >= 1:
        section = n + m.sum()
    else:
        left_z = 1 - max(0, (n - a_y) / (1 - a_y)) ** 2 if s.is_open else min(1, (1 - n) / (1 - a_z / 2))
        used = m / [min(1, (1 - n) / (1 - a_y / 2)), left_z]
        powers = (2, max(1, 5 * n)) if s.is_open else 6 if n > 0.8 else 1.66 / (1 - 1.13 * n**2)
        section = max(n, *used, (used**powers).sum() if M_z else 0)
    slender = length / np.sqrt(s.inertia / s.A) / (pi * sqrt(E / s.f_y))
    n_y, n_z = (n / reduction(*pair) for pair in zip(slender, s.curves, strict=True))
    l_y, l_z = np.minimum(slender, 1)
    m_y = m[0] / s.chi_LT(W[0], s.critical(length))
    if kind < 3:
        k_yy, k_zz = 1 + (l_y - 0.2) * n_y, 1 + (2 * l_z - 0.6 if s.is_open else l_z - 0.2) * n_z
        k_yz, k_zy = 0.6 * k_zz, min(1 - l_z * n_z / 7.5, 0.6 + l_z) if s.is_open else 0.6 * k_yy
    else:
        k_yy, k_zz = 1 + 0.6 * l_y * n_y, 1 + 0.6 * l_z * n_z
        k_yz, k_zy = k_zz, 1 - l_z * n_z / 15 if s.is_open else 0.8 * k_yy
    return kind, n_z, [section, n_y + k_yy * m_y + k_yz * m[1], n_z + k_zy * m_y + k_zz * m[1]]
