/*
 * The CALLs that use the network. A link is a hardware link from 0 to 3 or, in a program that an
 * occam configuration has placed, the number of one of the channels that it was given.
 */
#include <channel.h>
#include <process.h>
#include <tramway.h>

#include "cobol.h"

#define LINK_COUNT 4

static Channel **placed_channels;
static int placed_count = -1;

void cob_use_channels(void **channels, int count) {
  placed_channels = (Channel **)channels;
  placed_count = count;
}

static bool is_wired(int link) {
  return link >= 0 && link < LINK_COUNT && tramway_neighbour(link) >= 0;
}

static Channel *channel_of(const Field *field, bool for_input) {
  int link = cob_integer(field);
  if (placed_count >= 0) {
    if (link < 0 || link >= placed_count)
      HALT("the configuration gave this program no channel of that number");
    return placed_channels[link];
  }
  if (!is_wired(link))
    HALT("TRAMWAY-SEND or TRAMWAY-RECEIVE names a link that leads to no other node");
  return for_input ? tramway_link_in(link) : tramway_link_out(link);
}

/* Gives a RETURN-CODE of 1 for a value of -1, which an unsigned item could not show. */
static int give(const Field *field, int value) {
  cob_set_integer(field, value);
  return value < 0;
}

int cob_call_node(Field **arguments, int count) {
  if (count > 1) cob_set_integer(arguments[1], tramway_node_count());
  return give(arguments[0], tramway_node());
}

int cob_call_neighbour(Field **arguments, int count) {
  int link = cob_integer(arguments[0]);
  return give(arguments[1], is_wired(link) ? tramway_neighbour(link) : -1);
}

int cob_call_link_to(Field **arguments, int count) {
  int node = cob_integer(arguments[0]);
  return give(arguments[1], node < 0 ? -1 : tramway_link_to(node));
}

int cob_call_send(Field **arguments, int count) {
  ChanOut(channel_of(arguments[0], false), arguments[1]->data, arguments[1]->size);
  return 0;
}

int cob_call_receive(Field **arguments, int count) {
  ChanIn(channel_of(arguments[0], true), arguments[1]->data, arguments[1]->size);
  return 0;
}

/* The links take turns at coming first, so that a busy one cannot starve the others. */
int cob_call_receive_any(Field **arguments, int count) {
  static int first;
  Channel *channels[LINK_COUNT + 1];
  int links[LINK_COUNT];
  int wired = 0;
  for (int i = 0; i < LINK_COUNT && placed_count < 0; i++) {
    links[wired] = (first + i) % LINK_COUNT;
    channels[wired] = tramway_link_in(links[wired]);
    wired += is_wired(links[wired]);
  }
  if (wired == 0)
    HALT("TRAMWAY-RECEIVE-ANY needs a node with neighbours, in a program that is not placed");
  channels[wired] = NULL;
  int link = links[ProcAltList(channels)];
  first = link + 1;
  ChanIn(tramway_link_in(link), arguments[1]->data, arguments[1]->size);
  return give(arguments[0], link);
}
