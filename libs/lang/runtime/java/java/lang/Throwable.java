package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import tramway.internal.Machine;
import tramway.internal.Managed;
import tramway.internal.Support;

public class Throwable implements Serializable {

  /** Words of a record in the table of calls. */
  private static final int LINE = 3,
    ROUTINE = 4,
    FILE = 5;
  private final String message;
  /** Itself, until a cause has been given. */
  private Throwable cause = this;
  private Throwable[] suppressed = {};
  private boolean suppresses = true;
  private int[] records;
  private StackTraceElement[] givenTrace;

  public Throwable() {
    this((String) null);
  }

  public Throwable(String message) {
    this.message = message;
    fillInStackTrace();
  }

  public Throwable(String message, Throwable cause) {
    this(message);
    this.cause = cause;
  }

  public Throwable(Throwable cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  protected Throwable(String message, Throwable cause, boolean suppresses, boolean traces) {
    this.message = message;
    this.cause = cause;
    this.suppresses = suppresses;
    if (traces) fillInStackTrace();
  }

  public String getMessage() {
    return message;
  }

  public String getLocalizedMessage() {
    return getMessage();
  }

  public Throwable getCause() {
    return cause == this ? null : cause;
  }

  public Throwable initCause(Throwable cause) {
    if (this.cause != this) throw new IllegalStateException(
      "Can't overwrite cause with " + Objects.toString(cause, "a null"),
      this
    );
    if (cause == this) throw new IllegalArgumentException("Self-causation not permitted", this);
    this.cause = cause;
    return this;
  }

  public final void addSuppressed(Throwable other) {
    if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
    Objects.requireNonNull(other, "Cannot suppress a null exception.");
    if (!suppresses) return;
    suppressed = Arrays.copyOf(suppressed, suppressed.length + 1);
    suppressed[suppressed.length - 1] = other;
  }

  public final Throwable[] getSuppressed() {
    return suppressed.clone();
  }

  public String toString() {
    String detail = getLocalizedMessage();
    return detail == null ? getClass().getName() : getClass().getName() + ": " + detail;
  }

  public Throwable fillInStackTrace() {
    records = new int[Managed.trace(null)];
    Managed.trace(records);
    givenTrace = null;
    return this;
  }

  /** For the errors whose traces the runtime fills in. */
  private static Throwable withTrace(Throwable error, int[] trace) {
    error.records = trace;
    return error;
  }

  public void setStackTrace(StackTraceElement[] trace) {
    givenTrace = trace.clone();
  }

  public StackTraceElement[] getStackTrace() {
    if (givenTrace != null) return givenTrace.clone();
    StackTraceElement[] trace = new StackTraceElement[records == null ? 0 : records.length];
    int count = 0;
    for (int i = 0; i < trace.length && records[i] != 0; i++) {
      if (
        i > 0 && count > 0 && records[i] == records[i - 1] && trace[count - 1].record == records[i]
      ) {
        trace[count] = trace[count - 1];
        count++;
        continue;
      }
      StackTraceElement element = elementOf(records[i]);
      if (element != null && (count > 0 || !isMaking(element))) trace[count++] = element;
    }
    return Arrays.copyOf(trace, count);
  }

  /** Gives null for the routines of the runtime. */
  private static StackTraceElement elementOf(int record) {
    String routine = Support.textAt(Machine.word(record + Integer.BYTES * ROUTINE));
    int dot = routine.lastIndexOf('.');
    if (dot < 0 || routine.startsWith("tramway.internal.")) return null;
    String file = Support.textAt(Machine.word(record + Integer.BYTES * FILE));
    StackTraceElement element = new StackTraceElement(
      routine.substring(0, dot),
      routine.substring(dot + 1),
      file,
      Machine.word(record + Integer.BYTES * LINE)
    );
    element.record = record;
    return element;
  }

  private boolean isMaking(StackTraceElement element) {
    if (element.getMethodName().equals("fillInStackTrace")) return true;
    if (!element.getMethodName().equals("<init>")) return false;
    Class<?> type = getClass();
    while (type != null && !type.getName().equals(element.getClassName()))
      type = type.getSuperclass();
    return type != null;
  }

  public void printStackTrace() {
    printStackTrace(System.err);
  }

  public void printStackTrace(PrintStream out) {
    synchronized (out) {
      print(out::println, "", "", new StackTraceElement[0], new Throwable[0]);
    }
  }

  public void printStackTrace(PrintWriter out) {
    print(out::println, "", "", new StackTraceElement[0], new Throwable[0]);
  }

  private void print(
    Consumer<String> out,
    String indent,
    String caption,
    StackTraceElement[] enclosing,
    Throwable[] above
  ) {
    for (Throwable earlier : above) {
      if (earlier == this) {
        out.accept(indent + caption + "[CIRCULAR REFERENCE: " + this + "]");
        return;
      }
    }
    Throwable[] path = Arrays.copyOf(above, above.length + 1);
    path[above.length] = this;
    out.accept(indent + caption + this);
    StackTraceElement[] trace = getStackTrace();
    int shared = 0;
    while (
        shared < Math.min(trace.length, enclosing.length) &&
        trace[trace.length - 1 - shared].equals(enclosing[enclosing.length - 1 - shared])
      )
      shared++;
    for (int i = 0; i < trace.length - shared; i++) out.accept(indent + "\tat " + trace[i]);
    if (shared > 0) out.accept(indent + "\t... " + shared + " more");
    for (Throwable other : suppressed) other.print(out, indent + "\t", "Suppressed: ", trace, path);
    if (getCause() != null) getCause().print(out, indent, "Caused by: ", trace, path);
  }
}
