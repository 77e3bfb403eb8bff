/* Where in the network a program is running. */
#ifndef _TRAMWAY_H
#define _TRAMWAY_H

#include "channel.h"

#define TRAMWAY_LINKS 4

/* Nodes are numbered from 0. */
int tramway_node(void);
int tramway_node_count(void);
/* The link that leads to the host, or -1 on every node but the root. */
int tramway_host_link(void);

/* The node at the other end of a link, and which of its links that is. Both are -1 if there is
 * none. */
int tramway_neighbour(int __link);
int tramway_neighbour_link(int __link);
/* The lowest link that leads to a node, or -1. */
int tramway_link_to(int __node);
Channel *tramway_link_in(int __link);
Channel *tramway_link_out(int __link);

/* The channels that an occam configuration has passed to this program, in their order. */
int tramway_channel_count(void);
Channel *tramway_channel(int __index);

#endif
