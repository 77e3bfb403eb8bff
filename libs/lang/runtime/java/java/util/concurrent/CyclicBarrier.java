package java.util.concurrent;

import tramway.internal.Waiting;

public class CyclicBarrier {

  private final int parties;
  private final Runnable action;
  private int waiting, round;
  private boolean isBroken;

  public CyclicBarrier(int parties) {
    this(parties, null);
  }

  public CyclicBarrier(int parties, Runnable action) {
    if (parties <= 0) throw new IllegalArgumentException();
    this.parties = parties;
    this.action = action;
  }

  public synchronized int await() throws InterruptedException, BrokenBarrierException {
    int mine = round,
      toCome = parties - ++waiting;
    try {
      if (toCome == 0 && !isBroken) {
        if (action != null) action.run();
        waiting = 0;
        round++;
      }
      Waiting.until(this, () -> round != mine || isBroken);
    } finally {
      isBroken |= round == mine;
      if (toCome == 0 || isBroken) notifyAll();
    }
    if (round == mine) throw new BrokenBarrierException();
    return toCome;
  }

  public int getParties() {
    return parties;
  }

  public int getNumberWaiting() {
    return waiting;
  }

  public boolean isBroken() {
    return isBroken;
  }
}
