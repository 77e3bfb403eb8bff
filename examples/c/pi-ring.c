/* Works out pi on a ring. Every node integrates its share of 4 / (1 + x^2), and the sum goes round.
 *
 * tramway run examples/c/pi-ring.c --network ring:8
 */
#include <stdio.h>
#include <tramway.h>

enum { STRIPS = 200000 };

static double share_of(int node, int nodes) {
  double sum = 0;
  for (int strip = node; strip < STRIPS; strip += nodes) {
    double x = (strip + 0.5) / STRIPS;
    sum += 4 / (1 + x * x);
  }
  return sum / STRIPS;
}

int main(void) {
  int node = tramway_node(), nodes = tramway_node_count();
  int ahead = tramway_link_to((node + 1) % nodes),
      behind = tramway_link_to((node + nodes - 1) % nodes);
  if (nodes > 1 && (ahead < 0 || behind < 0)) {
    fprintf(stderr, "this program needs a ring, such as --network ring:8\n");
    return 1;
  }

  double sum = share_of(node, nodes), others = 0;
  if (node > 0) {
    ChanIn(tramway_link_in(behind), &others, sizeof others);
    sum += others;
  }
  if (nodes > 1) ChanOut(tramway_link_out(ahead), &sum, sizeof sum);
  if (node > 0) return 0;

  if (nodes > 1) ChanIn(tramway_link_in(behind), &sum, sizeof sum);
  printf("pi is about %.10f, from %d node%s\n", sum, nodes, nodes > 1 ? "s" : "");
  return 0;
}
