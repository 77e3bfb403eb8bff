import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** Running out of memory, recovering from it, weak references and finalizers. */
public class Memory {

  static int finalized;
  static Memory revived;
  Memory next;

  protected void finalize() {
    finalized++;
    revived = this;
  }

  public static void main(String[] args) {
    for (int round = 0; round < 2; round++) {
      List<Object[]> hoard = new ArrayList<>();
      try {
        while (true) hoard.add(new Object[] { new int[round * 1000], new Object[1] });
      } catch (OutOfMemoryError e) {
        System.out.println(hoard.size() > 100);
        hoard = null;
      }
      System.out.println(new byte[1 << 20].length);
    }
    try {
      System.out.println(new long[Integer.MAX_VALUE].length);
    } catch (OutOfMemoryError e) {
      System.out.println(e);
    }
    Object held = new Object(),
      dropped = new Object();
    WeakReference<Object> first = new WeakReference<>(held),
      second = new WeakReference<>(dropped);
    dropped = null;
    new Memory().next = new Memory();
    for (int i = 0; i < 3; i++) {
      System.gc();
      System.runFinalization();
    }
    System.out.println(
      (first.get() == held) + " " + second.get() + " " + finalized + " " + (revived != null)
    );
  }
}
