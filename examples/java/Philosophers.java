// Five threads share five forks. The last takes its forks in the other order, which keeps them all
// fed; give the argument `careless` to see the deadlock report name the threads and monitors.
//   tramway run examples/java/Philosophers.java
import java.util.ArrayList;
import java.util.List;

public class Philosophers {

  static final String[] NAMES = { "Plato", "Hypatia", "Kant", "Arendt", "Laozi" };
  static final int MEALS = 3;
  static final int REACHING_MILLIS = 5,
    EATING_MILLIS = 20;

  static class Fork {}

  static void dine(Fork first, Fork second) {
    try {
      for (int meal = 1; meal <= MEALS; meal++) {
        synchronized (first) {
          Thread.sleep(REACHING_MILLIS);
          synchronized (second) {
            System.out.printf("%-8s has meal %d%n", Thread.currentThread().getName(), meal);
            Thread.sleep(EATING_MILLIS);
          }
        }
      }
    } catch (InterruptedException interruption) {
      System.out.println("a philosopher leaves early");
    }
  }

  public static void main(String[] args) throws InterruptedException {
    boolean isCareless = args.length > 0 && args[0].equals("careless");
    Fork[] forks = new Fork[NAMES.length];
    for (int seat = 0; seat < forks.length; seat++) forks[seat] = new Fork();
    List<Thread> diners = new ArrayList<>();
    for (int seat = 0; seat < forks.length; seat++) {
      Fork left = forks[seat],
        right = forks[(seat + 1) % forks.length];
      boolean startsLeft = isCareless || seat < forks.length - 1;
      diners.add(
        new Thread(() -> dine(startsLeft ? left : right, startsLeft ? right : left), NAMES[seat])
      );
    }
    diners.forEach(Thread::start);
    for (Thread diner : diners) diner.join();
  }
}
