package tramway.internal;

/** The collector knows these fields: see {@code managed_weak}. */
public class Weak {

  protected static final int GUARDING = 1,
    DUE = 2;
  public Object target;
  protected int state;
  private Object next;
}
