"""Time the search for the critical circle beside pyslope's default search. Needs `pip install pyslope`.

Both sides get one warm-up run; the figure is the best of five, in processor time. pyslope uses Bishop's method, so
its factor lies a few percent above Shakhunyants'.
"""

import contextlib
import io
import sys
import time
from functools import partial

from pyslope import Material, Slope

import normtrace

SLOPES = [
    {"H": 10, "run": 20, "gamma_d": 20, "phi_d": 19.6, "c_d": 3},
    {"H": 6, "run": 4, "gamma_d": 19, "phi_d": 28, "c_d": 12},
    {"H": 15, "run": 30, "gamma_d": 18, "phi_d": 10, "c_d": 30},
]


def by_normtrace(slope):
    return normtrace.calc("gbn_gabions.slope", slope, want=["K_st"])["K_st"].value


def by_pyslope(slope):
    model = Slope(height=slope["H"], angle=None, length=slope["run"])
    model.set_materials(Material(slope["gamma_d"], slope["phi_d"], slope["c_d"], depth_to_bottom=5 * slope["H"]))
    with contextlib.redirect_stderr(io.StringIO()):  # its progress bar
        model.analyse_slope()
    return model.get_min_FOS()


def timed(search):
    factor = search()
    seconds = []
    for _ in range(5):
        start = time.process_time()
        search()
        seconds.append(time.process_time() - start)
    return factor, min(seconds)


def main():
    print("slope       normtrace           pyslope             time ratio")
    ratios = []
    for slope in SLOPES:
        (ours, our_time), (theirs, their_time) = (timed(partial(by, slope)) for by in (by_normtrace, by_pyslope))
        ratios.append(our_time / their_time)
        print(
            f"{slope['H']:>2} x {slope['run']:>2} m   K {ours:.3f} {our_time * 1000:5.0f} ms"
            f"    K {theirs:.3f} {their_time * 1000:5.0f} ms    {ratios[-1]:.2f}"
        )
    return int(max(ratios) > 1)


if __name__ == "__main__":
    sys.exit(main())
