"""Seeded random beams, joists and columns against calculations that share nothing with the packs."""

from functools import cache
from math import log, pi, sqrt
from random import Random

import pytest

import normwerk
from norms import timber_reference as reference

CLOSE = 1e-4
UNITS = {"q": "kN/m", "F": "kN", "N": "kN", "at": "m", "from": "m", "to": "m"}
calculation = cache(normwerk.load)


def typed(loads):
    return [{k: v if k == "action" else f"{v} {UNITS[k]}" for k, v in load.items()} for load in loads]


def actions(kinds):
    return [{"name": name, "kind": kind} for name, kind in kinds.items()]


def unities(result):
    return {name: check.unity for name, check in result.checks.items() if check.unity is not None}


def random_kinds(random):
    kinds = [
        "permanent",
        *random.choices(["permanent", "A", "C", "E", "snow", "wind"], k=random.randint(1, 3)),
    ]
    return {f"action {i}": kind for i, kind in enumerate(kinds)}


def random_loads(random, action, span, has_axial):
    for form in random.choices(["uniform", "partial", "point"], k=random.randint(1, 2)):
        size = random.uniform(0.3, 4) * random.choice([1, 1, -1.5])
        start, end = sorted(random.uniform(0.01, 0.99) * span for _ in range(2))
        shapes = {"uniform": {"q": size}, "partial": {"q": size, "from": start, "to": end}}
        yield {"action": action} | shapes.get(form, {"F": 2 * size, "at": random.choice([start, end])})
    if has_axial:
        yield {"action": action, "N": random.uniform(-20, 20)}


@pytest.mark.parametrize("seed", range(12))
def test_a_beam(seed):
    random, norms = Random(seed), ("nl", "en")[seed % 2]
    span, kinds = random.uniform(2, 7), random_kinds(random)
    beam = reference.Beam(
        span=span,
        width=random.uniform(0.04, 0.12),
        depth=random.uniform(0.15, 0.35),
        unit_weight=random.uniform(3, 6),
        bearing_length=random.uniform(0.04, 0.15),
        shear_deformation=random.random() < 0.5,
        kinds=kinds,
        loads=[load for name in kinds for load in random_loads(random, name, span, seed % 3 == 0)],
    )
    result = calculation("timber-beam", norms).run(
        **{name: f"{getattr(beam, name)} m" for name in ("span", "width", "depth", "bearing_length")},
        strength_class="C24",
        unit_weight=f"{beam.unit_weight} kN/m3",
        shear_deformation=beam.shear_deformation,
        actions=actions(kinds),
        loads=typed(beam.loads),
    )
    solution = beam.solve(norms)
    assert unities(result) == pytest.approx({name: unity for name, (unity, _) in solution.items()}, rel=CLOSE)
    for check, size, scale, position in [
        ("bending", "M_Ed", 1, "x_M"),
        ("shear", "V_Ed", 1, "x_V"),
        ("deflection_final", "u_final", 1000, "x_u"),
    ]:
        diagram = abs(solution[check][1])
        assert result[size].magnitude == pytest.approx(scale * diagram.max(), rel=CLOSE)
        peaks = beam.x[diagram >= diagram.max() * (1 - 1e-9)]  # several, in a symmetric beam
        assert abs(peaks - result[position].magnitude).min() <= CLOSE * span
    for name in kinds:
        shear = beam.lines[name]["V"]
        reactions = result[f"R_left[{name}]"].magnitude, result[f"R_right[{name}]"].magnitude
        assert reactions == pytest.approx((shear[0], -shear[-1]), rel=CLOSE, abs=1e-6)


# In N and mm: f_m, f_v, f_c_90, f_c_0, f_t_0, E_mean, E_05, G_05 and the mean density.
MATERIALS = {
    "C24": (24, 4, 2.5, 21, 14.5, 11000, 7400, 7400 / 16, 420),
    "D40": (40, 4.2, 5.5, 27, 24, 13000, 10900, 10900 / 16, 660),
    "GL28h": (28, 3.5, 2.5, 28, 22.3, 12600, 10500, 540, 460),
}
# The uniform load in kN/m2 and the point load in kN, psi_0, psi_2, and k_mod in classes 1 and 3.
USES = {
    ("nl", "residential"): (1.75, 3, 0.4, 0.3, 0.8, 0.65),
    ("nl", "office"): (2.5, 3, 0.5, 0.3, 0.8, 0.65),
    ("nl", "storage"): (5, 10, 1, 0.8, 0.7, 0.55),
    ("en", "residential"): (2, 2, 0.7, 0.3, 0.8, 0.65),
    ("en", "C3"): (5, 4, 0.7, 0.6, 0.8, 0.65),
}


def size_factor(grade, side):
    return (
        min(max((600 / side) ** 0.1, 1), 1.1) if grade == "GL28h" else min(max((150 / side) ** 0.2, 1), 1.3)
    )


def joist_unities(norms, use, grade, wet, k_fi, life, span, spacing, b, h, bearing, dead, deck, floor):
    f_m, f_v, f_c_90, _, _, modulus, _, _, density = MATERIALS[grade]
    uniform, point, psi_0, psi_2, *k_mods = USES[norms, use]
    dutch, gamma_m, k_def = norms == "nl", 1.25 if grade == "GL28h" else 1.3, 2 if wet else 0.6
    stiffness, deck_stiffness = modulus * b * h**3 / 12, 6000 * deck**3 / 12 / 1000
    k_r = min(max(0.37 + 0.8 * spacing / 1000 - deck_stiffness / 50000, 0.33), 1) if dutch else 1
    g = dead * spacing / 1000 + density * 9.81e-9 * b * h
    q = uniform * spacing / 1000 * (1 + (1 - psi_0) / 9 * log(life / 50) if dutch else 1)
    k_c_90 = {"C24": 1.5, "D40": 1, "GL28h": 1.75}[grade]
    found = []
    for gamma_g, _, in_full in reference.EQUATIONS[norms]:
        gamma_q = k_fi * 1.5 * (1 if in_full else psi_0)
        for q_k, f_k, k_mod in [
            (0, 0, 0.5 if wet else 0.6),
            (q, 0, k_mods[wet]),
            (0, point * 1000, k_mods[wet]),
        ]:
            line, force, scale = k_fi * gamma_g * g + gamma_q * q_k, gamma_q * f_k, gamma_m / k_mod
            moment, end = line * span**2 / 8 + k_r * force * span / 4, line * span / 2
            tau = 1.5 * (end + force * (1 - h / span)) / (reference.K_CR[norms] * b * h)
            found += [
                ("bending", scale * 6 * moment / (b * h**2) / (f_m * size_factor(grade, h))),
                ("shear", scale * tau / f_v),
                ("bearing", scale * (end + force) / (b * (bearing + 30)) / (k_c_90 * f_c_90)),
            ]
    per_line, per_point = 5 * span**4 / 384 / stiffness, k_r * span**3 / 48 / stiffness * 1000
    weight, variable = g * per_line, max(q * per_line, point * per_point)
    later = variable + k_def * (weight + psi_2 * variable)
    found.append(("deflection_final", (weight + later) / (span / 250)))
    found.append(
        ("deflection_additional", later / (0.003 * span))
        if dutch
        else ("deflection_instant", (weight + variable) / (span / 300))
    )
    mass, along, length = g / spacing * 1e6 / 9.81, stiffness / spacing / 1000, span / 1000
    f_1 = pi / (2 * length**2) * sqrt(along / mass)
    found.append(("frequency", 8 / f_1))
    if f_1 > 8:
        modes = (max((40 / f_1) ** 2 - 1, 0) * (floor / length) ** 4 * along / deck_stiffness) ** 0.25
        velocity = 4 * (0.4 + 0.6 * modes) / (mass * floor * length + 200)
        found.append(("stiffness", per_point / (1 if dutch else 1.5)))
        found.append(("velocity", velocity / (120 if dutch else 100) ** (0.01 * f_1 - 1)))
    return dict(sorted(found))


@pytest.mark.parametrize("seed", range(30))
def test_a_joist_floor(seed):
    random, (norms, use) = Random(seed), list(USES)[seed % 5]
    grade, wet, consequence = list(MATERIALS)[seed % 3], random.random() < 0.3, random.randint(1, 3)
    life, dead, floor = random.choice([15, 50, 100]), random.uniform(0.2, 1.5), random.uniform(2, 8)
    ranges = {"span": (1500, 6000), "spacing": (300, 1000), "width": (38, 100), "depth": (90, 300)}
    ranges |= {"bearing_length": (40, 150), "deck_thickness": (15, 45)}
    sizes = {name: random.uniform(*ends) for name, ends in ranges.items()}
    result = calculation("timber-joist-floor", norms).run(
        **{name: f"{size} mm" for name, size in sizes.items()},
        use=use,
        strength_class=grade,
        service_class=3 if wet else 1,
        consequence_class=f"CC{consequence}",
        design_life=f"{life} year",
        dead_load=f"{dead} kN/m2",
        deck_modulus="6000 N/mm2",
        floor_width=f"{floor} m",
    )
    *member, deck = sizes.values()
    expected = joist_unities(norms, use, grade, wet, 0.8 + consequence / 10, life, *member, dead, deck, floor)
    assert unities(result) == pytest.approx(expected, rel=1e-9)


def column_unities(norms, grade, kinds, forces, length, l_z, b, h, e_y, e_z):
    f_m, _, _, f_c, f_t, _, e_05, g_05, density = MATERIALS[grade]
    gamma_m, straightness = (1.25, 0.1) if grade == "GL28h" else (1.3, 0.2)
    slender = [reference.slenderness(*about, f_c, e_05) for about in ((length, h), (l_z, b))]
    k_c_y, k_c_z = (reference.buckling_factor(relative, straightness) for relative in slender)
    torsion = h * b**3 / 3 * (1 - 0.63 * b / h + 0.052 * (b / h) ** 5)
    general = pi * sqrt(e_05 * h * b**3 / 12 * g_05 * torsion) / (l_z * b * h**2 / 6)
    k_crit = reference.tipping_factor(f_m, 0.78 * b**2 * e_05 / (h * l_z) if grade == "C24" else general)
    found = []
    for factors, k_mod in reference.fundamental(kinds, norms):
        force = 1000 * sum(factors.get(name, 0) * size for name, size in forces.items())
        stress = gamma_m / k_mod / (b * h)
        m_y = stress * abs(force * e_z) * 6 / h / (f_m * size_factor(grade, h))
        m_z = stress * abs(force * e_y) * 6 / b / (f_m * size_factor(grade, b))
        c = stress * (force + factors["self"] * density * 9.81e-9 * b * h * length) / f_c
        found.append(("lateral_buckling", (m_y / k_crit) ** 2 + c / k_c_z if c > 0 else m_y / k_crit))
        if c > 0:
            c_y, c_z = (c**2, c**2) if max(slender) <= 0.3 else (c / k_c_y, c / k_c_z)
            found += [("buckling_y", c_y + m_y + 0.7 * m_z), ("buckling_z", c_z + 0.7 * m_y + m_z)]
        if force < 0:
            pull = -stress * force / (f_t * size_factor(grade, h))
            found.append(("tension", pull + max(m_y + 0.7 * m_z, 0.7 * m_y + m_z)))
    return dict(sorted(found))


@pytest.mark.parametrize("seed", range(24))
def test_a_column(seed):
    random, norms, grade = Random(seed), ("nl", "en")[seed % 2], list(MATERIALS)[seed % 3]
    kinds = random_kinds(random)
    forces = {name: random.uniform(-40 if seed % 4 == 1 else 5, 60) for name in kinds}
    length, width = (
        random.uniform(200, 300) if seed % 5 == 0 else random.uniform(1500, 5000),
        random.uniform(70, 200),
    )
    sizes = {
        "length": length,
        "buckling_length_z": length * random.choice([0.5, 1, 2]),
        "width": width,
        "depth": width * random.uniform(1, 3),
        "eccentricity_y": random.choice([0, random.uniform(-40, 40)]),
        "eccentricity_z": random.uniform(-80, 80),
    }
    result = calculation("timber-column", norms).run(
        **{name: f"{size} mm" for name, size in sizes.items()},
        strength_class=grade,
        actions=actions(kinds),
        loads=typed({"action": name, "N": size} for name, size in forces.items()),
    )
    expected = column_unities(norms, grade, kinds, forces, *sizes.values())
    assert unities(result) == pytest.approx(expected, rel=1e-9)
