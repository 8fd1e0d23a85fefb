"""The circle search of the gabion rules against a dense grid of circles.

The grid shares nothing with the rules but formula (В.1): it takes circles by their ends and sag, cuts them into equal
vertical strips with straight bases, and finds the admissible ones by looking at each strip.
"""

import numpy as np
import pytest

import normtrace


def column(records, *names):
    return [[record[name] for record in records] for name in names]


def factors(section, x_low, x_high, sag, strips):
    """Shakhunyants' factor of each circle, or infinity where it is not admissible. `sag` is in half chords."""
    ground_x, ground_y = column(section["ground"], "x", "y")
    y_low, y_high = np.interp(x_low - 1e-9, ground_x, ground_y), np.interp(x_high + 1e-9, ground_x, ground_y)
    half = np.hypot(x_high - x_low, y_high - y_low) / 2
    radius = half * (1 + sag**2) / (2 * sag)
    lift = (radius - sag * half) / (2 * half)
    x_centre = (x_low + x_high) / 2 - lift * (y_high - y_low)
    y_centre = (y_low + y_high) / 2 + lift * (x_high - x_low)

    def arc(x):
        return y_centre - np.sqrt(np.maximum(radius**2 - (x - x_centre) ** 2, 0))

    width = (x_high - x_low) / strips
    edges = x_low + width * np.arange(strips + 1)[:, None]
    x = edges[:-1] + width / 2
    top, base = np.interp(x, ground_x, ground_y), arc(x)
    beta = np.arctan2(np.diff(arc(edges), axis=0), width)

    def soil_weight(upper, lower):
        total, roof = 0, np.inf
        for layer in section["layers"]:
            total += layer["gamma_d"] * np.maximum(np.minimum(upper, roof) - np.maximum(lower, layer["bottom"]), 0)
            roof = layer["bottom"]
        return total

    def share(left, right):
        return np.maximum(np.minimum(edges[1:], right) - np.maximum(edges[:-1], left), 0)

    bottoms, phis, cohesions = np.array(column(section["layers"], "bottom", "phi_d", "c_d"), dtype=float)
    admissible = (y_centre >= y_high) & (base >= bottoms[-1]).all(axis=0) & (base <= top).all(axis=0)
    for point in section["ground"]:
        admissible &= (point["x"] <= x_low) | (point["x"] >= x_high) | (arc(point["x"]) <= point["y"])
    weight = soil_weight(top, base) * width
    for load in section.get("surcharges", []):
        weight += load["q_d"] * share(load["left"], load["right"])
    for block in section.get("blocks", []):
        left, right, low = block["left"], block["left"] + block["width"], block["bottom"]
        admissible &= (x_low <= left) & (x_high >= right) & (arc(left) <= low + 1e-9) & (arc(right) <= low)
        weight += (block["gamma_d"] * block["height"] - soil_weight(low + block["height"], low)) * share(left, right)

    stratum = np.minimum(np.searchsorted(-bottoms, -base), len(bottoms) - 1)
    phi, cohesion = np.radians(phis)[stratum], cohesions[stratum]
    admissible &= (beta - phi > -np.pi / 2).all(axis=0)
    along, multiplier = weight * np.sin(beta), np.cos(phi) / np.cos(beta - phi)
    holding = cohesion * width / np.cos(beta) + np.tan(phi) * weight * np.cos(beta) + np.maximum(-along, 0)
    driving = (np.maximum(along, 0) * multiplier).sum(axis=0)
    return np.where(admissible & (driving > 0), (holding * multiplier).sum(axis=0) / np.maximum(driving, 1e-12), np.inf)


def least_on_grid(section, lower_end, upper_end):
    """The least factor on a grid of 24³ circles and on four ever finer grids round the best one."""
    limits = np.array([lower_end, upper_end, (0.002, 1)], dtype=float)
    box = limits
    for points, strips in [(24, 50), (11, 150), (9, 150), (9, 400), (9, 400)]:
        circles = np.array([axis.ravel() for axis in np.meshgrid(*(np.linspace(*ends, points) for ends in box))])
        circles = circles[:, circles[1] > circles[0] + 1e-3]
        values = factors(section, *circles, strips)
        reach = 2.5 * (box[:, 1:] - box[:, :1]) / (points - 1)
        box = np.clip(circles[:, [values.argmin()]] + reach * [-1, 1], limits[:, :1], limits[:, 1:])
    return values.min()


def points(*pairs):
    return [{"x": x, "y": y} for x, y in pairs]


def soil(bottom, gamma_d, phi_d, c_d):
    return {"bottom": bottom, "gamma_d": gamma_d, "phi_d": phi_d, "c_d": c_d}


def found(calc, given):
    return normtrace.calc(f"gbn_gabions.{calc}", given, want=["K_st"])["K_st"].value


@pytest.mark.parametrize("seed", range(4))
def test_uniform_slope(seed):
    height, flatness, gamma, phi, c = (
        np.random.default_rng(seed).uniform([3, 0.3, 16, 8, 1], [20, 3, 22, 38, 30]).tolist()
    )
    run = flatness * height
    section = {
        "ground": points((-6 * height, 0), (0, 0), (run, height), (run + 6 * height, height)),
        "layers": [soil(-6 * height, gamma, phi, c)],
    }
    expected = pytest.approx(least_on_grid(section, (-2 * height, 0), (run / 2, run + 2 * height)), rel=0.01)
    assert found("slope", {"H": height, "run": run, "gamma_d": gamma, "phi_d": phi, "c_d": c}) == expected
    assert found("profile", section) == expected


def test_small_circle_in_a_weak_top_layer():
    section = {
        "ground": points((-60, 0), (0, 0), (23.5, 13.3), (90, 13.3)),
        "layers": [soil(10.4, 19, 30, 5), soil(9.5, 21, 23, 23), soil(8.2, 19, 20, 20), soil(-10, 19, 35, 23)],
        "surcharges": [{"left": 24, "right": 29, "q_d": 37}],
    }
    expected = min(least_on_grid(section, (-25, 23), (1, 50)), least_on_grid(section, (14, 23), (22, 32)))
    assert found("profile", section) == pytest.approx(expected, rel=0.01)


def test_circle_from_the_toe_of_an_upper_bench():
    section = {
        "ground": points((-67, 0), (0, 0), (13.2, 8.1), (18.3, 8.1), (23.6, 13.5), (91, 13.5)),
        "layers": [soil(0.3, 19.8, 35.4, 4.2), soil(-6, 21.4, 20, 17)],
        "surcharges": [{"left": 23.9, "right": 29.5, "q_d": 6}],
    }
    expected = min(least_on_grid(section, (-25, 23), (1, 50)), least_on_grid(section, (18.3, 23), (20, 32)))
    assert found("profile", section) == pytest.approx(expected, rel=0.01)


def test_thin_weak_seam_under_the_toe():
    section = {
        "ground": points((-40, 0), (0, 0), (14, 7), (55, 7)),
        "layers": [soil(-2, 20, 30, 15), soil(-2.5, 18, 6, 6), soil(-12, 21, 34, 20)],
    }
    assert found("profile", section) == pytest.approx(least_on_grid(section, (-14, 2), (12, 28)), rel=0.01)


@pytest.mark.parametrize("second_layer", [soil(-2.5, 19, 26, 4), soil(-2.5, 18, 8, 12)], ids=["firm", "soft"])
def test_layered_profile_with_a_wall(second_layer):
    section = {
        "ground": points((-25, 0), (0, 0), (0, 2), (1, 2), (1, 4), (3, 4), (7, 6), (35, 6)),
        "layers": [soil(0, 20, 30, 2), second_layer, soil(-12, 20, 32, 10)],
        "surcharges": [{"left": 8, "right": 15, "q_d": 20}],
        "blocks": [
            {"left": 0, "bottom": 0, "width": 3, "height": 2, "gamma_d": 18},
            {"left": 1, "bottom": 2, "width": 2, "height": 2, "gamma_d": 18},
        ],
    }
    assert found("profile", section) == pytest.approx(least_on_grid(section, (-12, 0), (3, 22)), rel=0.01)
