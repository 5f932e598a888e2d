"""The workloads in Numba: python with_numba.py W1|W2|W3|W4 [compile]

The methods are those of the plain C programs. NUMBA_NUM_THREADS sets the threads, and compiled code
is cached on disk. Prints the seconds of a warm call, then the numbers to check.
"""

import math
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numba import get_num_threads, njit, prange

compiled = njit(cache=True, parallel=True, error_model="numpy")
inlined = njit(inline="always", error_model="numpy")


@compiled
def both_exponents(values, transient, steps):
    alpha, beta, m, h, c, rho = 1.0, 2.0, 2.0, 1.0, 2.1, 3.0
    exponents = np.empty((values.size, 2))
    for i in prange(values.size):
        l, x, y = values[i], 0.01, 0.02
        u0, u1, v0, v1, first, second = 1.0, 0.0, 0.0, 1.0, 0.0, 0.0
        for n in range(-transient, steps):
            w, q = y / (m + x), h / (c + x)
            g = 1 - x - alpha * w - q
            if n >= 0:
                a = 1 + l * (g + x * (alpha * w / (m + x) + q / (c + x) - 1))
                b = -l * x * alpha / (m + x)
                d, e = rho * l * beta * w * w, 1 + rho * l * (1 - 2 * beta * w)
                p0, p1, q0, q1 = a * u0 + b * u1, d * u0 + e * u1, a * v0 + b * v1, d * v0 + e * v1
                norm = math.sqrt(p0 * p0 + p1 * p1)
                u0, u1 = p0 / norm, p1 / norm
                first += math.log(norm)
                along = q0 * u0 + q1 * u1
                q0, q1 = q0 - along * u0, q1 - along * u1
                norm = math.sqrt(q0 * q0 + q1 * q1)
                v0, v1 = q0 / norm, q1 / norm
                second += math.log(norm)
            x, y = x + l * x * g, y + rho * l * y * (1 - beta * w)
        exponents[i, 0], exponents[i, 1] = first / steps, second / steps
    return exponents


@compiled
def exponent_chart(rs, attacks, transient, steps):
    b, c, s, d, k = 1.8, 0.99, 6.0, 0.4, 5.0
    chart = np.empty((rs.size, attacks.size))
    for j in prange(attacks.size):
        for i in range(rs.size):
            r, a, H, P, u, v, total = rs[i], attacks[j], 0.5, 1.3, 1.0, 0.0, 0.0
            for n in range(-transient, steps):
                w = P / H
                e, f = math.exp(r - a * P - b * H - c), math.exp(s - d * w - k)
                if n >= 0:
                    p, q = e * ((1 - b * H) * u - a * H * v), f * (d * w * w * u + (1 - d * w) * v)
                    norm = math.sqrt(p * p + q * q)
                    u, v = p / norm, q / norm
                    total += math.log(norm)
                H, P = H * e, P * f
            chart[i, j] = total / steps
    return chart


@njit(cache=True, nogil=True, error_model="numpy")
def ensemble(random, paths, steps):
    """A Generator draws several times faster than np.random's functions, but prange cannot share one."""
    a, b, c, d, f, g, l, k = 0.1, 7.0, 6.0, 0.01, 0.1, 8.0, 0.42, 0.0001
    last = np.empty((3, paths))
    for p in range(paths):
        x, y, z = 0.3, 0.2, 0.1
        for _ in range(steps):
            x, y, z = (
                x + l * (a * x - x * x - b * x * z) + k * random.standard_normal(),
                y + l * (z - y) + k * random.standard_normal(),
                z + l * (-c * z + d * x * z + f * y - g * z * z) + k * random.standard_normal(),
            )
        last[0, p], last[1, p], last[2, p] = x, y, z
    return last


@inlined
def field(s, b1):
    x, y, z = s
    f, g = 5 * x * y / (1 + b1 * x), 0.1 * y * z / (1 + 2 * y)
    return x * (1 - x) - f, f - g - 0.4 * y, g - 0.01 * z


@inlined
def add(s, h, k):
    return s[0] + h * k[0], s[1] + h * k[1], s[2] + h * k[2]


@njit(cache=True, error_model="numpy")
def largest_z(b1, transient, end):
    """Dormand-Prince 5(4) on tuples, which stay in registers."""
    s, t, h, top = (0.8, 0.2, 8.0), 0.0, 0.01, 0.0
    k1 = field(s, b1)
    while t < end:
        h = min(h, end - t)
        k2 = field(add(s, h * (1 / 5), k1), b1)
        k3 = field(add(add(s, h * (3 / 40), k1), h * (9 / 40), k2), b1)
        u = add(add(s, h * (44 / 45), k1), h * (-56 / 15), k2)
        k4 = field(add(u, h * (32 / 9), k3), b1)
        u = add(add(s, h * (19372 / 6561), k1), h * (-25360 / 2187), k2)
        k5 = field(add(add(u, h * (64448 / 6561), k3), h * (-212 / 729), k4), b1)
        u = add(add(add(s, h * (9017 / 3168), k1), h * (-355 / 33), k2), h * (46732 / 5247), k3)
        k6 = field(add(add(u, h * (49 / 176), k4), h * (-5103 / 18656), k5), b1)
        u = add(add(add(s, h * (35 / 384), k1), h * (500 / 1113), k3), h * (125 / 192), k4)
        new = add(add(u, h * (-2187 / 6784), k5), h * (11 / 84), k6)
        k7 = field(new, b1)
        e = add(add(add((0.0, 0.0, 0.0), 71 / 57600, k1), -71 / 16695, k3), 71 / 1920, k4)
        e = add(add(add(e, -17253 / 339200, k5), 22 / 525, k6), -1 / 40, k7)
        error = 0.0
        for i in range(3):
            error += (h * e[i] / (1e-10 + 1e-8 * max(abs(s[i]), abs(new[i])))) ** 2 / 3
        if error <= 1:
            s, k1, t = new, k7, t + h
            if t >= transient:
                top = max(top, s[2])
        h *= min(5.0, max(0.2, 0.9 * error**-0.1))
    return top


@compiled
def food_chain(values, threads, transient, end):
    tops = np.empty(values.size)
    for first in prange(threads):  # The cost grows with b1, so each thread takes values from all over.
        for i in range(first, values.size, threads):
            tops[i] = largest_z(values[i], transient, end)
    return tops


def w1(size):
    return both_exponents(np.linspace(0.2, 0.9, size), 1000, 8000).mean(axis=0)


def w2(size):
    chart = exponent_chart(np.linspace(2, 4, size), np.linspace(0.1, 2.9, size), 400, 1600)
    return chart.mean(), (chart > 0.01).sum()


def w3(size):
    generators = np.random.default_rng(1).spawn(size)
    with ThreadPoolExecutor(get_num_threads()) as pool:
        last = np.hstack(list(pool.map(lambda random: ensemble(random, 1024, 400), generators)))
    covariance = np.cov(last, bias=True)
    z = (last[2] - last[2].mean()) / math.sqrt(covariance[2, 2])
    return *last.mean(axis=1), covariance[2, 2], covariance[0, 2], (z * z * z).mean(), np.square(z * z).mean()


def w4(size):
    return [food_chain(np.linspace(2, 6.2, size), get_num_threads(), 2000.0, 4000.0).mean()]


if __name__ == "__main__":
    workload, size = {"W1": (w1, 4096), "W2": (w2, 128), "W3": (w3, 64), "W4": (w4, 1024)}[sys.argv[1]]
    workload(1)  # Compiles, or loads the compiled code.
    if sys.argv[2:] == ["compile"]:
        size = 1
    clock = time.process_time if get_num_threads() == 1 else time.perf_counter
    start = clock()
    answer = workload(size)
    print(clock() - start, "s  check", *answer)
