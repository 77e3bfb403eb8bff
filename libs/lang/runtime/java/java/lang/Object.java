package java.lang;

import tramway.internal.Clock;
import tramway.internal.Machine;
import tramway.internal.Managed;

public class Object {

  public Object() {}

  public final Class<?> getClass() {
    return (Class<?>) Machine.object(Machine.word(Machine.address(this)));
  }

  public int hashCode() {
    return System.identityHashCode(this);
  }

  public boolean equals(Object other) {
    return this == other;
  }

  public String toString() {
    return getClass().getName() + "@" + Integer.toHexString(hashCode());
  }

  protected Object clone() throws CloneNotSupportedException {
    if (!(this instanceof Cloneable)) throw new CloneNotSupportedException(getClass().getName());
    return Managed.clone(this);
  }

  protected void finalize() throws Throwable {}

  public final void notify() {
    requireOwner(Managed.notify(this, false));
  }

  public final void notifyAll() {
    requireOwner(Managed.notify(this, true));
  }

  public final void wait() throws InterruptedException {
    wait(0);
  }

  public final void wait(long millis, int nanos) throws InterruptedException {
    wait(nanos > 0 ? millis + 1 : millis);
  }

  public final void wait(long millis) throws InterruptedException {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    requireOwner(Managed.holds(this));
    if (!Managed.isAlerted(Managed.self())) Managed.wait(
      this,
      millis == 0 ? Managed.FOR_EVER : Clock.ticksFor(millis)
    );
    if (Thread.interrupted()) throw new InterruptedException();
  }

  private static void requireOwner(boolean isOwner) {
    if (!isOwner) throw new IllegalMonitorStateException("current thread is not owner");
  }
}
