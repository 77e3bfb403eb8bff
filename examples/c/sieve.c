/* Finds primes with a pipeline of processes, each of which filters out the multiples of one.
 *
 * tramway run examples/c/sieve.c
 */
#include <process.h>
#include <stdio.h>

enum { PRIME_COUNT = 50, WORKSPACE_BYTES = 256 };

static void count_up(Process *self, Channel *out) {
  for (int n = 2;; n++) ChanOutInt(out, n);
}

static void filter(Process *self, int prime, Channel *in, Channel *out) {
  for (;;) {
    int n = ChanInInt(in);
    if (n % prime != 0) ChanOutInt(out, n);
  }
}

int main(void) {
  Channel *numbers = ChanAlloc();
  ProcRun(ProcAlloc(count_up, WORKSPACE_BYTES, 1, numbers));
  for (int found = 1; found <= PRIME_COUNT; found++) {
    int prime = ChanInInt(numbers);
    printf("%4d%s", prime, found % 10 == 0 ? "\n" : "");
    Channel *filtered = ChanAlloc();
    ProcRun(ProcAlloc(filter, WORKSPACE_BYTES, 3, prime, numbers, filtered));
    numbers = filtered;
  }
  return 0;
}
