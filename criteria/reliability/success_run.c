#include "criteria/reliability/success_run.h"

#include <math.h>

/* The chance of no more failures than these. In logarithms, since the factors overflow. */
static double chance_of_so_few(unsigned units, unsigned failures, double reliability)
{
    double log_term = units * log(reliability);
    double sum = 0;
    for (unsigned k = 0; k <= failures; k++) {
        sum += exp(log_term);
        log_term += log((units - k) / (k + 1.0) * (1 - reliability) / reliability);
    }
    return sum;
}

double reliability_shown(unsigned units, unsigned failures, double confidence)
{
    enum { HALVINGS = 50 };
    double low = 0;
    double high = 1;
    for (int i = 0; failures < units && i < HALVINGS; i++) {
        double middle = (low + high) / 2;
        *(chance_of_so_few(units, failures, middle) > 1 - confidence ? &high : &low) = middle;
    }
    return low;
}

unsigned success_run_units(double reliability, double confidence)
{
    return (unsigned)ceil(log(1 - confidence) / log(reliability) - 1e-9);
}
