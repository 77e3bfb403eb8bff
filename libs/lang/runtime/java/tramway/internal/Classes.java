package tramway.internal;

/** The protocol of class initialisation (JLS 12.4.2). */
final class Classes {

  private static final int STATE_OFFSET = 40;
  /** Any other state is the address of the thread that is initialising the class. */
  private static final int FRESH = 0,
    READY = 1,
    FAILED = 2;

  /** Whether the caller is to run the initialiser. */
  static synchronized boolean begin(Class<?> type) {
    int self = Machine.address(Managed.self());
    int state = Machine.word(Machine.address(type) + STATE_OFFSET);
    if (state == READY || state == self) return false;
    if (state == FAILED) throw new NoClassDefFoundError(
      "Could not initialize class " + type.getName()
    );
    if (state == FRESH) {
      Machine.setWord(Machine.address(type) + STATE_OFFSET, self);
      return true;
    }
    boolean wasInterrupted = Managed.takeAlert();
    while (Machine.word(Machine.address(type) + STATE_OFFSET) == state) {
      Managed.wait(Classes.class, Managed.FOR_EVER);
      wasInterrupted |= Managed.takeAlert();
    }
    if (wasInterrupted) Managed.alert(Managed.self());
    return begin(type);
  }

  static void succeed(Class<?> type) {
    settle(type, READY);
  }

  static void fail(Class<?> type, Throwable cause) {
    settle(type, FAILED);
    throw cause instanceof Error ? (Error) cause : new ExceptionInInitializerError(cause);
  }

  private static synchronized void settle(Class<?> type, int state) {
    Machine.setWord(Machine.address(type) + STATE_OFFSET, state);
    Classes.class.notifyAll();
  }
}
