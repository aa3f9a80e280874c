"""The three-species day solved by SciPy, as a peer for bench/cases/kinetics.ts.

Reads the problem as JSON on standard input, and prints times and errors as JSON.
The unknowns are electrons and negative ions, interleaved by height, so that the Jacobian is
tridiagonal. Positive ions are their sum.
"""
import json
import math
import sys
import time

import numpy as np
import scipy
from scipy import integrate, optimize, sparse

PROBLEM = json.load(sys.stdin)
ALPHA_D, ALPHA_I, RHO = (PROBLEM[key] for key in ("aD", "ai", "rSun"))
LEVELS = [tuple(level[key] for key in ("b", "g", "qFixed", "qSolar")) for level in PROBLEM["levels"]]
COLUMN = tuple(np.array(values) for values in zip(*LEVELS))
TIMES = np.array(PROBLEM["outputTimesS"], dtype=float)
CORNERS = np.searchsorted(TIMES, PROBLEM["cornersS"])
SIZE = 2 * len(LEVELS)
ABSOLUTE_PER_RELATIVE = 1e-3
# Four to a decade, loosest first.
TOLERANCES = 10 ** np.arange(-2, -10.1, -0.25)
REPEATS = 15
# So many of the fastest methods are tried again at equal error.
RIVALS = 3


def sunlight(t):
    return max(0.0, -math.cos(2 * math.pi * t / 86400))


def slopes(t, e, n, beta, gamma, q_fixed, q_solar):
    u = sunlight(t)
    p = e + n
    attached = beta * e - (gamma + RHO * u) * n
    return q_fixed + q_solar * u - ALPHA_D * e * p - attached, attached - ALPHA_I * n * p


def partials(t, e, n, beta, gamma, *_):
    detachment = gamma + RHO * sunlight(t)
    return (
        (-ALPHA_D * (2 * e + n) - beta, detachment - ALPHA_D * e),
        (beta - ALPHA_I * n, -ALPHA_I * (e + 2 * n) - detachment),
    )


def derivative(t, y):
    out = np.empty(SIZE)
    out[::2], out[1::2] = slopes(t, y[::2], y[1::2], *COLUMN)
    return out


def banded_jacobian(t, y):
    bands = np.zeros((3, SIZE))
    (bands[1, ::2], bands[0, 1::2]), (bands[2, ::2], bands[1, 1::2]) = partials(
        t, y[::2], y[1::2], *COLUMN
    )
    return bands


def sparse_jacobian(t, y):
    return sparse.dia_matrix((banded_jacobian(t, y), [1, 0, -1]), shape=(SIZE, SIZE)).tocsc()


def dark_equilibrium(beta, gamma, q_fixed, _):
    def split(p):
        n = p * beta / (beta + gamma + ALPHA_I * p)
        return p - n, n

    def excess(p):
        e, n = split(p)
        return q_fixed - p * (ALPHA_D * e + ALPHA_I * n)

    return split(optimize.brentq(excess, 0, 1e8, xtol=1e-13))


INITIAL = np.array([dark_equilibrium(*level) for level in LEVELS]).ravel()


def through_day(advance, initial, relative):
    """Restarts at sunrise and sunset, where the forcing has corners."""
    states = np.empty((len(TIMES), len(initial)))
    states[0] = initial
    tolerances = {"rtol": relative, "atol": relative * ABSOLUTE_PER_RELATIVE}
    for first, last in zip(CORNERS, CORNERS[1:]):
        states[first : last + 1] = advance(states[first], TIMES[first : last + 1], tolerances)
    return states


def odeint(f, jacobian, **options):
    return lambda y, times, tolerances: integrate.odeint(
        f, y, times, Dfun=jacobian, tfirst=True, mxstep=100_000, **tolerances, **options
    )


def solve_ivp(method):
    return lambda y, times, tolerances: integrate.solve_ivp(
        derivative, times[[0, -1]], y, method, times, jac=sparse_jacobian, **tolerances
    ).y.T


def vode(y, times, tolerances):
    solver = integrate.ode(derivative, banded_jacobian)
    solver.set_integrator("vode", method="bdf", lband=1, uband=1, nsteps=100_000, **tolerances)
    solver.set_initial_value(y, times[0])
    return [y.copy()] + [solver.integrate(t).copy() for t in times[1:]]


def all_heights(advance):
    return lambda relative: through_day(advance, INITIAL, relative)


def height_by_height(relative):
    def solve(level, initial):
        advance = odeint(
            lambda t, y: slopes(t, *y.tolist(), *level),
            lambda t, y: partials(t, *y.tolist(), *level),
        )
        return through_day(advance, initial, relative)

    return np.hstack([solve(*pair) for pair in zip(LEVELS, INITIAL.reshape(-1, 2))])


METHODS = {
    "LSODA, banded": all_heights(odeint(derivative, banded_jacobian, ml=1, mu=1)),
    "LSODA, banded by differences": all_heights(odeint(derivative, None, ml=1, mu=1)),
    "LSODA, height by height": height_by_height,
    "VODE, banded": all_heights(vode),
    "BDF, sparse": all_heights(solve_ivp("BDF")),
    "Radau, sparse": all_heights(solve_ivp("Radau")),
}
EXACT = METHODS["Radau, sparse"](1e-11)


def error_of(states):
    return float(np.max(np.abs(states / EXACT - 1)))


def trial(method, tolerance):
    """Its first run gives the error and warms it. Slow methods are timed fewer times."""
    error = error_of(METHODS[method](tolerance))
    seconds = []
    while len(seconds) < REPEATS and sum(seconds) < 0.3:
        start = time.perf_counter()
        METHODS[method](tolerance)
        seconds.append(time.perf_counter() - start)
    return {"method": method, "tolerance": tolerance, "seconds": np.median(seconds), "error": error}


def trial_within(method, error):
    enough = (each for each in TOLERANCES if error_of(METHODS[method](each)) <= error)
    return trial(method, next(enough, TOLERANCES[-1]))


def main():
    # dregion's densities come as [height][time][species], with electrons and negative ions first.
    densities = np.reshape(PROBLEM["densities"], (len(LEVELS), len(TIMES), -1))
    own_error = error_of(np.hstack(densities[:, :, :2]))
    trials = [trial(method, PROBLEM["tolerance"]) for method in METHODS]
    trials.sort(key=lambda each: each["seconds"])
    rivals = [trial_within(each["method"], own_error) for each in trials[:RIVALS]]
    matched = min(rivals, key=lambda each: each["seconds"])
    report = {"version": scipy.__version__, "trials": trials, "matched": matched}
    json.dump({**report, "ownError": own_error}, sys.stdout)


main()
