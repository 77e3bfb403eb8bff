package tramway.internal;

/** The routines of the managed runtime: {@code newArray} is {@code managed_new_array}. */
public final class Managed {

  public static final int FOR_EVER = -1;

  public static native Object newArray(Class<?> type, int length);

  public static native Object clone(Object object);

  public static native void collect();

  public static native int freeBytes();

  public static native int heapBytes();

  public static native void awaitDue();

  public static native boolean isSubtype(Class<?> type, Class<?> of);

  public static native void copyElements(Object from, int start, Object to, int place, int count);

  public static native String intern(String string);

  public static native int trace(int[] trace);

  public static native void onFullHeap(Throwable error, int[] trace);

  public static native void onFullStack(Throwable error, int[] trace);

  public static native Object newThread(int entry, Thread thread, int stackBytes);

  public static native void run(Object process);

  public static native Object self();

  public static native void adopt(Thread thread);

  public static native Thread current();

  public static native void name(Object process, String name);

  public static native void yield();

  public static native void sleep(int ticks);

  public static native void alert(Object process);

  public static native boolean isAlerted(Object process);

  public static native boolean takeAlert();

  public static native int activity(Object process);

  public static native void enter(Object object);

  public static native boolean holds(Object object);

  public static native boolean wait(Object object, int ticks);

  public static native boolean notify(Object object, boolean all);

  public static native void finish(int status);

  public static native int channelCount();

  public static native int channel(int index);

  public static native void input(int channel, Object array, int offset, int bytes);

  public static native void output(int channel, Object array, int offset, int bytes);

  public static native int select(int[] channels, int ticks);

  public static native int read(int stream, byte[] array, int offset, int bytes);

  public static native void write(int stream, byte[] array, int offset, int bytes);

  public static native int hostTime();

  public static native int arguments();
}
