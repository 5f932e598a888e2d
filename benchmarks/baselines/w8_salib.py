"""W8 in SALib and SciPy's odeint, with the rates in Numba. Prints the seconds, then the total indices."""

import time

import numpy as np
from numba import njit
from numpy.typing import NDArray
from SALib.analyze import sobol as analysis
from SALib.sample import sobol as design
from scipy.integrate import odeint

Vector = NDArray[np.float64]

PROBLEM = {
    "num_vars": 6,
    "names": ["a1", "b1", "a2", "b2", "d1", "d2"],
    "bounds": [[4.5, 5.5], [2, 2.2], [0.09, 0.11], [1.8, 2.2], [0.36, 0.44], [0.009, 0.011]],
}


@njit
def rates(state: Vector, _time: float, values: Vector) -> tuple[float, float, float]:
    x, y, z = state
    a1, b1, a2, b2, d1, d2 = values
    grazed = a1 * x * y / (1 + b1 * x)
    eaten = a2 * y * z / (1 + b2 * y)
    return x * (1 - x) - grazed, grazed - eaten - d1 * y, eaten - d2 * z


def top_predator(values: Vector) -> float:
    return float(odeint(rates, [0.8, 0.2, 8.0], [0.0, 100.0], args=(values,), mxstep=100_000)[-1, 2])


def main() -> None:
    top_predator(np.mean(PROBLEM["bounds"], axis=1))
    start = time.process_time()
    sample = design.sample(PROBLEM, 4096, calc_second_order=False, seed=1)
    ends = np.array([top_predator(values) for values in sample])
    indices = analysis.analyze(PROBLEM, ends, calc_second_order=False, seed=1)
    print(time.process_time() - start, *indices["ST"])


if __name__ == "__main__":
    main()
