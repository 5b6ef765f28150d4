import subprocess
import sys

import pint
import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.units import parse_unit
from calcgraph.units.atoms import spellings

# The same name has another meaning in Pint, or is a constant there.
OURS = {"PS", "Nm", "c", "G", "gauss", "Mx", "maxwell", "Oe", "kOe", "oersted", "ørsted"}
CONSTANTS = {"pi", "π", "e", "k", "R", "alpha", "α", "sigma", "σ", "zeta", "ζ", "R_∞", "ln10"}
CONSTANTS |= {"a0", "g0", "mu0", "eps0", "g_e", "electron_g_factor", "ρH2O", "ρH2O_4C", "ρH2O_60F"}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def agrees(registry, name):
    unit, reference = parse_unit(name), registry.Quantity(2.0, name).to_base_units()
    same_size = unit.to_si(2) == pytest.approx(reference.magnitude, rel=1e-12, abs=0)
    powers = dict(reference.unit_items())
    bases = ("kilogram", "meter", "second", "kelvin", "ampere", "mole", "candela")
    return same_size and unit.dimension.exponents == tuple(powers.get(base, 0) for base in bases)


def test_common_units_have_the_sizes_that_pint_gives_them(registry):
    names = [name for name in spellings() if name.isascii() and name in registry]
    # Pint reads Pas as pascals, and cfm as a centifermi.
    names = [name for name in names if len(spellings()[name]) == 1 and name not in ("cfm", "pcs")]
    differing = {name for name in names if "cal" not in name and not agrees(registry, name)}
    assert len(names) > 250
    assert differing - OURS == set()


def test_every_linear_unit_of_pint_is_known():
    registry = pint.UnitRegistry()
    differing, refused = set(), set()
    for name in set(registry) - OURS - CONSTANTS - {"cal", "calorie"}:
        try:
            if not agrees(registry, name):
                differing.add(name)
        except CalcgraphError as error:
            if error.faults[0].kind != "units.logarithmic":
                refused.add(name)
    assert (differing, refused) == (set(), set())


def test_common_units_do_not_import_pint():
    script = (
        "import sys; from calcgraph.units import parse_unit;"
        "[parse_unit(u) for u in 'kN*m мГн degF kip ksi м/c Btu/h'.split()];"
        "sys.exit('pint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
