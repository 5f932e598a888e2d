/* W6, plain: a Turing pattern by five-point differences and Euler's method, with a step just
   inside its limit of stability. Each field has a frame of cells that mirror the edges.
   gcc -O3 -march=native w6_plain.c -lm */
#include "clock.h"

enum { CELLS = 256, STEPS = 56000 };
static const double SIDE = 200, END = 200;
typedef double Field[CELLS + 2][CELLS + 2];
static Field prey[2], predator[2];

static void close_edges(Field f) {
    for (int k = 1; k <= CELLS; k++) {
        f[0][k] = f[1][k];
        f[CELLS + 1][k] = f[CELLS][k];
        f[k][0] = f[k][1];
        f[k][CELLS + 1] = f[k][CELLS];
    }
}

static void advance(double u[restrict][CELLS + 2], double v[restrict][CELLS + 2],
                    double next_u[restrict][CELLS + 2], double next_v[restrict][CELLS + 2]) {
    const double h = END / STEPS, weight = CELLS * CELLS / (SIDE * SIDE);
    for (int i = 1; i <= CELLS; i++)
        for (int j = 1; j <= CELLS; j++) {
            double p = u[i][j], q = v[i][j];
            double spread_u = u[i - 1][j] + u[i + 1][j] + u[i][j - 1] + u[i][j + 1] - 4 * p;
            double spread_v = v[i - 1][j] + v[i + 1][j] + v[i][j - 1] + v[i][j + 1] - 4 * q;
            next_u[i][j] = p + h * (p * (1 - p) - p * q / (p + 0.1) + weight * spread_u);
            next_v[i][j] = q + h * (0.3 * q * (1 - q / p) + 40 * weight * spread_v);
        }
}

int main(void) {
    double start = seconds(), total = 0, top = 0;
    for (int i = 1; i <= CELLS; i++)
        for (int j = 1; j <= CELLS; j++) {
            prey[0][i][j] = 0.27 + 0.02 * cos(12 * M_PI * (i - 0.5) / CELLS) * cos(10 * M_PI * (j - 0.5) / CELLS);
            predator[0][i][j] = 0.27;
        }
    for (int step = 0; step < STEPS; step++) {
        int now = step % 2;
        close_edges(prey[now]);
        close_edges(predator[now]);
        advance(prey[now], predator[now], prey[1 - now], predator[1 - now]);
    }
    for (int i = 1; i <= CELLS; i++)
        for (int j = 1; j <= CELLS; j++) {
            total += prey[0][i][j];
            top = fmax(top, prey[0][i][j]);
        }
    printf("%.4f s  check %.5f %.5f\n", seconds() - start, total / (CELLS * CELLS), top);
}
