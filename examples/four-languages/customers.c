/* Makes up orders. Each is a record of text: a part, a quantity, and a unit price in pence. */
#include <stdio.h>
#include <tramway.h>

enum { ORDER_BYTES = 4 + 3 + 6, MOST_PIECES = 40 };

static const struct {
  const char *name;
  int pence;
} parts[] = {{"T800", 31250}, {"T414", 14999}, {"C004", 6875}, {"C012", 1195}};

static void send(Channel *orders, const char *name, int quantity, int pence) {
  char record[ORDER_BYTES + 1];
  sprintf(record, "%-4s%03d%06d", name, quantity, pence);
  ChanOut(orders, record, ORDER_BYTES);
}

int main(void) {
  Channel *wanted = tramway_channel(0), *orders = tramway_channel(1);
  unsigned seed = 1991;
  for (int left = ChanInInt(wanted); left > 0; left--) {
    seed = seed * 69069 + 1;
    int part = seed >> 30;
    send(orders, parts[part].name, 1 + (seed >> 16) % MOST_PIECES, parts[part].pence);
  }
  send(orders, "", 0, 0);
  return 0;
}
