"""W4 in SciPy: python with_scipy.py PROCESSES B1...

Prints the seconds that these values of b1 take, then the largest z at each.
"""

import multiprocessing
import sys
import time

from scipy.integrate import solve_ivp


def field(_, state, b1):
    x, y, z = state.tolist()  # Python's floats are quicker than NumPy's scalars.
    f, g = 5 * x * y / (1 + b1 * x), 0.1 * y * z / (1 + 2 * y)
    return x * (1 - x) - f, f - g - 0.4 * y, g - 0.01 * z


def largest_z(b1):
    orbit = solve_ivp(field, (0, 4000), (0.8, 0.2, 8), method="RK45", rtol=1e-8, atol=1e-10, args=(b1,))
    return orbit.y[2, orbit.t >= 2000].max()


if __name__ == "__main__":
    processes, values = int(sys.argv[1]), [float(word) for word in sys.argv[2:]]
    if processes == 1:
        start = time.process_time()
        tops = [largest_z(b1) for b1 in values]
        seconds = time.process_time() - start
    else:
        with multiprocessing.get_context("fork").Pool(processes) as pool:
            start = time.perf_counter()
            tops = pool.map(largest_z, values, chunksize=1)
            seconds = time.perf_counter() - start
    print(seconds, "s  check", *tops)
