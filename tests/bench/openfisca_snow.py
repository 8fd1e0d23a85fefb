"""The snow job as an OpenFisca model: the town is an Enum, and its load a parameter indexed by it."""

import numpy as np
from numpy_snow import periods, towns
from openfisca_core.entities import build_entity
from openfisca_core.indexed_enums import Enum
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

YEAR = "2026"
Roof = build_entity(key="roof", plural="roofs", label="A roof", is_person=True)
Town = Enum("Town", {name: name for name in towns()})


def _variable(name, formula=None, **attributes):
    members = {"value_type": float, "entity": Roof, "definition_period": DateUnit.YEAR, "label": name, **attributes}
    return type(name, (Variable,), members | ({"formula": formula} if formula else {}))


def S_0(roof, period, parameters):
    return parameters(period).ground_snow[roof("city", period)]


def gamma_fm(roof, period):
    return np.interp(roof("T", period), *periods())


def mu(roof, period):
    return np.clip((60 - roof("alpha", period)) / 35, 0, 1)


def C_alt(roof, period):
    altitude = roof("altitude", period)
    return np.where(altitude < 500, 1, 1.4 * altitude / 1000 + 0.3)


def S_m(roof, period):
    return roof("gamma_fm", period) * roof("S_0", period) * roof("mu", period) * roof("C_alt", period)


SYSTEM = TaxBenefitSystem([Roof])
SYSTEM.parameters = ParameterNode(
    "", data={"ground_snow": {name: {"values": {"2007-01-01": {"value": load}}} for name, load in towns().items()}}
)
SYSTEM.add_variables(
    _variable("city", value_type=Enum, possible_values=Town, default_value=next(iter(Town))),
    *map(_variable, ("T", "alpha", "altitude")),
    *(_variable(formula.__name__, formula) for formula in (S_0, gamma_fm, mu, C_alt, S_m)),
)


def by_openfisca(city, **numbers):
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, len(city))
    for name, values in {"city": np.asarray(city, str), **numbers}.items():
        simulation.set_input(name, YEAR, values)
    return simulation.calculate("S_m", YEAR)
