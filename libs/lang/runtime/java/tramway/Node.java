package tramway;

import java.util.Objects;
import tramway.internal.Libc;
import tramway.internal.Managed;

/** This transputer and its place in the network. */
public final class Node {

  public static final int LINKS = 4;

  private Node() {}

  /** Nodes are numbered from 0. */
  public static int number() {
    return Libc.tramwayNode();
  }

  public static int count() {
    return Libc.tramwayNodeCount();
  }

  /** The link that leads to the host, or -1 on every node but the root. */
  public static int hostLink() {
    return Libc.tramwayHostLink();
  }

  /** The node at the other end of a link, or -1. */
  public static int neighbour(int link) {
    return Libc.tramwayNeighbour(Objects.checkIndex(link, LINKS));
  }

  /** Which of that node's links it is, or -1. */
  public static int neighbourLink(int link) {
    return Libc.tramwayNeighbourLink(Objects.checkIndex(link, LINKS));
  }

  /** The lowest link that leads to a node, or -1. */
  public static int linkTo(int node) {
    for (int link = 0; link < LINKS; link++) {
      if (node >= 0 && neighbour(link) == node) return link;
    }
    return -1;
  }

  public static Channel input(int link) {
    return Channel.at(Libc.tramwayLinkIn(Objects.checkIndex(link, LINKS)));
  }

  public static Channel output(int link) {
    return Channel.at(Libc.tramwayLinkOut(Objects.checkIndex(link, LINKS)));
  }

  /** How many channels an occam configuration has passed to this program. */
  public static int channelCount() {
    return Managed.channelCount();
  }

  public static Channel channel(int index) {
    return Channel.at(Managed.channel(Objects.checkIndex(index, channelCount())));
  }
}
