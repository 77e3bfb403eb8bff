/** Threads that allocate much and keep little, and check what they keep. Argument: bytes in all. */
public class Churn extends Thread {

  static final int THREADS = 4,
    KEPT = 16,
    CELL_BYTES = 16,
    ARRAY_HEADER_BYTES = 8;

  static class Cell {

    final int seed;
    final int[] data;
    Cell next;

    Cell(int seed, int length) {
      this.seed = seed;
      data = new int[length];
      for (int i = 0; i < length; i += 5) data[i] = seed + i;
    }

    void check() {
      for (int i = 0; i < data.length; i += 5) {
        if (data[i] != seed + i) throw new AssertionError("damaged");
      }
      if (next != null) next.check();
    }
  }

  static final Cell[] shared = new Cell[KEPT];
  final int quota;
  int allocated;

  Churn(int quota) {
    this.quota = quota;
  }

  Cell make(int seed) {
    int length = seed % 97 == 0 ? 700 : seed % 40;
    allocated += CELL_BYTES + ARRAY_HEADER_BYTES + 4 * length;
    return new Cell(seed, length);
  }

  public void run() {
    Cell[] kept = new Cell[KEPT];
    for (int seed = 0; allocated < quota; seed += 2) {
      Cell cell = make(seed);
      cell.next = make(seed + 1);
      int slot = (seed / 2) % KEPT;
      if (kept[slot] != null) kept[slot].check();
      kept[slot] = cell;
      if (slot == 0) {
        synchronized (shared) {
          if (shared[seed % 7] != null) shared[seed % 7].check();
          shared[seed % 7] = cell;
        }
      }
    }
  }

  public static void main(String[] args) throws InterruptedException {
    int bytes = Integer.parseInt(args[0]);
    Churn[] threads = new Churn[THREADS];
    for (int i = 0; i < THREADS; i++) (threads[i] = new Churn(bytes / THREADS)).start();
    for (Churn thread : threads) {
      thread.join();
      System.out.println(thread.allocated >= thread.quota ? "intact" : "stopped early");
    }
  }
}
