/* What the loader has told this node about the network. */
#include <core.h>
#include <tramway.h>

#include "system.h"

static int is_link(int link) {
  return link >= 0 && link < TRAMWAY_LINKS;
}

int tramway_node(void) {
  return __core_node[__NODE_NUMBER];
}

int tramway_node_count(void) {
  return __core_node[__NODE_COUNT];
}

int tramway_host_link(void) {
  return __core_node[__NODE_HOST_LINK];
}

int tramway_neighbour(int link) {
  return is_link(link) ? __core_node[__NODE_NEIGHBOURS + link] : -1;
}

int tramway_neighbour_link(int link) {
  return is_link(link) ? __core_node[__NODE_NEIGHBOUR_LINKS + link] : -1;
}

int tramway_link_to(int node) {
  for (int link = 0; link < TRAMWAY_LINKS && node >= 0; link++)
    if (tramway_neighbour(link) == node) return link;
  return -1;
}

Channel *tramway_link_out(int link) {
  if (!is_link(link)) __builtin_halt("there is no such link: links are numbered from 0 to 3");
  return LINK0OUT + link;
}

Channel *tramway_link_in(int link) {
  return tramway_link_out(link) + TRAMWAY_LINKS;
}

int tramway_channel_count(void) {
  return __placed_channel_count;
}

Channel *tramway_channel(int index) {
  if (index < 0 || index >= __placed_channel_count)
    __builtin_halt("the program was not given so many channels");
  return __placed_channels[index];
}
