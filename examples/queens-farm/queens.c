/* A worker of the queens farm. The configuration passes it two channels. */
#include <tramway.h>

enum { NO_MORE = -1 };

/* The masks have a bit for each column of this row that an earlier queen attacks. */
static int solutions(unsigned board, unsigned columns, unsigned left, unsigned right) {
  if (columns == board) return 1;
  int count = 0;
  for (unsigned open = board & ~(columns | left | right); open; open &= open - 1) {
    unsigned queen = open & -open;
    count += solutions(board, columns | queen, (left | queen) << 1, (right | queen) >> 1);
  }
  return count;
}

int main(void) {
  Channel *jobs = tramway_channel(0), *results = tramway_channel(1);
  for (;;) {
    int column = ChanInInt(jobs);
    int side = ChanInInt(jobs);
    if (column == NO_MORE) return 0;
    unsigned queen = 1u << column;
    int count = solutions((1u << side) - 1, queen, queen << 1, queen >> 1);
    ChanOutInt(results, column);
    ChanOutInt(results, count);
  }
}
