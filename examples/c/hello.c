/* Greets whoever is named on the command line.
 *
 * tramway run examples/c/hello.c -- transputer
 */
#include <stdio.h>

int main(int argc, char **argv) {
  printf("Hello, %s!\n", argc > 1 ? argv[1] : "world");
  return 0;
}
