package tramway.internal;

import java.util.Iterator;
import java.util.function.Consumer;

/** Where a stream's elements come from, one at a time. */
public interface Source<T> {
  /** Hands over the next element, or gives false at the end. */
  boolean advance(Consumer<? super T> action);

  /** The iterator is not asked for until the first element is. */
  static <T> Source<T> over(Iterable<? extends T> elements) {
    return new Source<T>() {
      private Iterator<? extends T> each;

      public boolean advance(Consumer<? super T> action) {
        if (each == null) each = elements.iterator();
        if (!each.hasNext()) return false;
        action.accept(each.next());
        return true;
      }
    };
  }
}
