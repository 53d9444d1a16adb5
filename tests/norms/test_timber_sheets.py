"""Every figure that the two Dutch calculation sheets print stands in the trace."""

import pytest

import normwerk
from normwerk.frontends.text.explain import explain
from support import EXAMPLES, cli

SHEET_NORMS = ["nl", "en-338:2009", EXAMPLES / "sheet-practice"]
ONE_SPAN = ["span 1", "support 1"]


def misses(trace, figures, common):
    """The figures that are not in the trace, to the last printed digit.

    Each line holds a name, its members if it has any beyond the common ones, and the printed figure.
    """
    found = {}
    for line in filter(None, map(str.strip, figures.replace(";", "\n").splitlines())):
        name, printed = line.split(" = ")
        key, *members = name.split(" @ ")
        entry = trace[key]
        value = entry.get("values", entry.get("value"))
        for axis in entry.get("axes", ()):
            labels = trace[axis]["values"]
            value = value[labels.index(next(m for m in (*members, *common, *ONE_SPAN) if m in labels))]
        if value is None or abs(value - float(printed)) > 0.5001 * 10 ** -len(printed.partition(".")[2]):
            found[line] = value
    return found


@pytest.fixture(scope="module")
def joist():
    return normwerk.load_case(EXAMPLES / "joist-floor.yaml", SHEET_NORMS).run().record


@pytest.fixture(scope="module")
def beam():
    return normwerk.load_case(EXAMPLES / "beam-totals.yaml").run().record


C18 = """
    basis.xi = 0.89; basis.gamma_G @ 6.10a = 1.22; basis.gamma_G = 1.08; basis.gamma_Q = 1.35
    timber.gamma_M = 1.30; timber.k_h_t = 1.16; timber.k_h = 1.00; timber.k_l = 1.00; timber.k_def = 0.60
    material.f_m_k = 18; material.f_t_0_k = 11; material.f_t_90_k = 0.4; material.f_c_0_k = 18
    material.f_c_90_k = 2.2; material.f_v_k = 3.4; material.rho_k = 320; material.E_0_mean = 9000
    material.G_mean = 560; material.E_90_mean = 300; material.E_0_05 = 6000; section.i_z = 20.5
"""
PERMANENT_ALONE = """
    timber.k_mod = 0.60; timber.k_mod_t_90 = 0.50; timber.f_m_d = 8.31; timber.f_t_0_d = 5.90
    timber.f_t_90_d = 0.15; timber.f_c_0_d = 8.31; timber.f_c_90_d = 1.02; timber.f_v_d = 1.57
    timber.E_0_u_d = 4154
"""
JOIST = """
    joist.psi_0 = 0.4; joist.psi_1 = 0.5; joist.psi_2 = 0.3; joist.psi_t = 1.00
    joist.layer_weight @ boards = 0.16; joist.layer_weight @ ceiling = 0.14
    joist.layer_weight @ battens = 0.03
    joist.G_joists = 0.13; joist.G_k = 0.46; joist.imposed_load = 1.75; joist.point_load = 3
    timber.k_mod = 0.80; timber.k_mod_t_90 = 0.65; timber.f_m_d = 11.08; timber.f_t_0_d = 7.86
    timber.f_t_90_d = 0.20; timber.f_c_0_d = 11.08; timber.f_c_90_d = 1.35; timber.f_v_d = 2.09
    timber.E_0_u_d = 5538; section.I_y = 4455; section.I_z = 585; section.W_y = 455; section.W_z = 165
    section.A = 139; section.i_y = 56.6
    joist.g_k = 0.27; joist.p_k = 1.53; joist.I_deck = 130.21; joist.EI_T = 6510.4; joist.k_r = 0.720
    joist.F_k = 2.159; joist.q_creep = 0.44; joist.R_G_k = 0.47; joist.R_Q_k = 2.62; joist.R_creep = 0.76

    joist.q_d @ 6.10a = 1.16; joist.q_d = 2.36; joist.p_d @ 6.10a = 0.83; joist.p_d = 2.07
    joist.R_Ed @ 6.10a = 1.99; joist.R_Ed = 4.05; joist.V_Ed @ 6.10a = 1.81; joist.V_Ed = 3.60
    joist.M_Ed @ 6.10a = 1.71; joist.M_Ed = 3.47; timber.l_red = 221
    joist.u_permanent = 1.24; joist.u_imposed = 6.88; joist.u_creep = 1.98; joist.u_point = 4.53
    timber.u_final = 10.09; timber.u_final_max = 13.72; timber.deflection_final = 0.74
    timber.u_additional = 8.86; timber.u_additional_max = 10.29; timber.deflection_additional = 0.86
    timber.sigma_m_d = 7.6; timber.bending = 0.69

    vibration.mass = 45.806; vibration.total_mass = 707; printout.m_timber = 15.4; vibration.damping = 0.01
    vibration.a = 1.00; vibration.b = 120; vibration.w_per_F = 1.51; vibration.f_1 = 16.13
    vibration.v_exponent = -0.84; vibration.v_limit = 0.02; vibration.n_40 = 6.29; vibration.v = 0.018
    vibration.stiffness = 1.51; vibration.frequency = 0.50; vibration.velocity = 1.02
"""
JOIST_POINT_LOAD = """
    joist.q_d @ 6.10a = 0.33; joist.q_d = 0.30; joist.F_d @ 6.10a = 1.17; joist.F_d = 2.92
    joist.Q_d @ 6.10a = 1.62; joist.Q_d = 4.05; joist.V_support @ 6.10a = 2.10; joist.V_support = 4.33
    joist.V_Ed @ 6.10a = 2.10; joist.V_Ed = 4.33; joist.M_Ed @ 6.10a = 1.49; joist.M_Ed = 2.94
    joist.u_creep = 1.56; timber.u_final = 7.32; timber.deflection_final = 0.53
    timber.u_additional = 6.08; timber.deflection_additional = 0.59; timber.tau_d = 0.47; timber.shear = 0.22
"""
BEAM = """
    basis.psi_0_i = 0.4; basis.psi_1_i = 0.5; basis.psi_2_i = 0.3; basis.psi_t_i = 1.00
    basis.gamma_G_inf = 0.90; basis.gamma_G_sup_EQU = 1.10; basis.gamma_Q_EQU = 1.50
    loading.q_k @ 4 = 1.25; loading.F_k @ 5 = 1.25; loading.F_k @ 6 = 1.25
    loading.q_k @ 4 @ other floors = 0.63; loading.F_k @ 5 @ other floors = 0.63
    loading.F_k @ 6 @ other floors = 0.63
    timber.k_mod = 0.90; timber.k_mod_t_90 = 0.80; timber.f_m_d = 12.46; timber.f_t_0_d = 8.84
    timber.f_t_90_d = 0.25; timber.f_c_0_d = 12.46; timber.f_c_90_d = 1.52; timber.f_v_d = 2.35
    timber.E_0_u_d = 6231; section.I_y = 6386; section.I_z = 659; section.W_y = 578.0; section.W_z = 185.7
    section.A = 156.9; section.i_y = 63.8

    beam.V_max = 12.21; beam.R_Ed = 12.21; beam.M_Ed = 6.7; beam.x_M = 1.08; beam.V_Ed = 10.99
    beam.u_permanent = 4.0; beam.u_imposed = 2.4; beam.u_creep = 2.9; timber.u_final = 9.3
    timber.u_final_max = 10.0; timber.deflection_final = 0.93; timber.u_additional = 5.3
    timber.u_additional_max = 7.5; timber.deflection_additional = 0.71
    timber.sigma_m_d = 11.6; timber.bending = 0.93; timber.l_red = 261; timber.tau_d = 1.05
    timber.shear = 0.45

    buckling.lambda[about_z] = 122.0; material.G_0_05 = 375; buckling.beta_c = 0.2; member.N_c_Ed = 0
    timber.E_0_05_fin = 5085; timber.G_0_05_fin = 318; section.I_tor = 2107.7; timber.l_ef = 2692
    timber.sigma_m_crit_general = 35.7; timber.sigma_m_crit = 39.7; timber.sigma_m_crit_tension_edge = 45.7
    timber.lambda_rel_m = 0.67; timber.lambda_rel_z = 2.127; buckling.k[about_z] = 2.94; timber.k_c_z = 0.20
    timber.k_crit = 1.00; timber.lateral_buckling = 0.93
"""
ALL_PRESENT = ["dead + floor (leading) + other floors (accompanying)", "6.10b", "self-weight unfavourable"]


def test_the_joist_sheet(joist):
    trace = joist["trace"]
    assert not misses(trace, C18 + JOIST, ["6.10b", "uniform load"])
    assert not misses(trace, JOIST_POINT_LOAD, ["6.10b", "point load"])
    assert not misses(trace, PERMANENT_ALONE, ["permanent load"])
    assert trace["joist.EI_L"]["value"] == pytest.approx(668.2e3, abs=50)


def test_the_beam_sheet(beam):
    assert not misses(beam["trace"], C18 + BEAM, [*ALL_PRESENT, "floor", "sagging"])
    assert not misses(beam["trace"], PERMANENT_ALONE, ["dead", "6.10a"])


@pytest.mark.parametrize(
    ("row", "figures"),
    [
        ("permanent", "3.00 1.50 2.50 5.0 6.6 3.5 1.15"),
        ("variable", "1.50 1.50 1.50 3.0 3.8 2.2 1.00"),
        ("momentary", "0.75 0.75 0.75"),
        ("creep", "2.14 1.24 1.84 3.6 4.8 2.6 1.12"),
        ("6.10a", "4.66 2.84 4.05 8.0 10.5 5.7 1.11"),
        ("6.10b", "5.27 3.65 4.73 9.3 12.2 6.7 1.08"),
        ("favourable", "2.70 1.35 2.25"),
        ("EQU", "5.55 3.90 5.00"),  # 1.1 G + 1.5 Q, which the sheet spells out
    ],
)
def test_the_tables_of_the_beam_sheet(beam, row, figures):
    columns = ["q", "F @ 2", "F @ 3", "R @ left", "R @ right", "M", "x_M"]
    lines = [f"printout.{name} = {value}" for name, value in zip(columns, figures.split(), strict=False)]
    assert not misses(beam["trace"], "\n".join(lines), [row])


def test_a_figure_that_is_off_by_one_digit_is_missed(joist):
    assert list(misses(joist["trace"], "joist.k_r = 0.721; joist.G_k = 0.46", [])) == ["joist.k_r = 0.721"]


def test_the_beam_example_prints_the_sheets_unities():
    rows = (line.split() for line in cli("run", EXAMPLES / "beam.yaml").out.splitlines())
    printed = [row[1] for row in rows if row[2:3] == ["pass"]]
    assert printed == ["0.93", "0.45", "0.93", "0.93", "0.71"]


def test_a_long_list_of_combinations_starts_with_the_highest(beam):
    listed = explain(beam, "bending", 0).partition("every member:")[2]
    assert round(float(listed.split()[1]), 2) == 0.93


def test_the_trace_marks_each_departure_with_its_reason(beam, joist):
    def departures(record):
        return {key for key, entry in record["trace"].items() if entry.get("departure") and entry["reason"]}

    assert departures(beam) == {
        "section.I_tor",
        "timber.k_h_t",
        "timber.shear_reduction",
        "beam.reduced_shear",
    }
    assert departures(joist) == {"common.gravity", "timber.k_h_t", "timber.shear_reduction", "joist.V_red"}
    assert [note["subject"] for note in beam["notes"] if note["kind"] == "withdrawn"] == ["timber.bearing"]


def test_permanent_load_alone_is_checked_although_the_sheet_does_not(beam):
    assert not misses(beam["trace"], "timber.bending = 0.88", ["dead", "6.10a", "self-weight unfavourable"])
