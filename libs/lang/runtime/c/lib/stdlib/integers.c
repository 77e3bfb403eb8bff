/* Integer arithmetic and random numbers. */
#include <stdlib.h>

int abs(int value) {
  return value < 0 ? -value : value;
}

long labs(long value) {
  return value < 0 ? -value : value;
}

long long llabs(long long value) {
  return value < 0 ? -value : value;
}

div_t div(int a, int b) {
  return (div_t){a / b, a % b};
}

ldiv_t ldiv(long a, long b) {
  return (ldiv_t){a / b, a % b};
}

lldiv_t lldiv(long long a, long long b) {
  return (lldiv_t){a / b, a % b};
}

/* The top bits of Knuth's 64-bit congruential generator. */
#define MULTIPLIER 6364136223846793005ULL
#define INCREMENT 1442695040888963407ULL

static unsigned long long random_state = 1;

void srand(unsigned seed) {
  random_state = seed;
}

int rand(void) {
  random_state = random_state * MULTIPLIER + INCREMENT;
  return random_state >> 33;
}
