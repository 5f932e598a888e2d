/* W9, plain: a predator and its prey by Gillespie's direct method, one path at a time.
   gcc -O3 -march=native w9_plain.c -lm */
#include "clock.h"

enum { PATHS = 2048 };
static const double END = 20;

/* SplitMix64, in (0, 1). */
static inline double uniform(uint64_t *state) {
    uint64_t z = *state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return (((z ^ z >> 31) >> 11) + 0.5) * 0x1p-53;
}

static double prey_at_end(uint64_t state) {
    double prey = 500, predators = 750, t = 0;
    for (;;) {
        double birth = prey * (1 - prey / 2000), kill = 0.001 * prey * predators;
        double total = birth + kill + 0.5 * predators;
        if ((t -= log(uniform(&state)) / total) > END) return prey;
        double pick = uniform(&state) * total;
        if (pick < birth) prey++;
        else if (pick < birth + kill) prey--, predators++;
        else predators--;
    }
}

int main(void) {
    double start = seconds(), sum = 0, squares = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : sum, squares)
    for (int path = 0; path < PATHS; path++) {
        double prey = prey_at_end((uint64_t)path << 32);
        sum += prey, squares += prey * prey;
    }
    double mean = sum / PATHS;
    printf("%.4f s  check %.2f %.2f\n", seconds() - start, mean, sqrt(squares / PATHS - mean * mean));
}
