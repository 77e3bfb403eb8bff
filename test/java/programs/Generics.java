import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

/** Inference, wildcards, lambdas, method references and streams. */
public class Generics {

  static class Person {

    final String name;
    final int age;

    Person(String name, int age) {
      this.name = name;
      this.age = age;
    }

    String getName() {
      return name;
    }

    int getAge() {
      return age;
    }

    public String toString() {
      return name;
    }
  }

  static class Pair<A, B> {

    final A first;
    final B second;

    Pair(A first, B second) {
      this.first = first;
      this.second = second;
    }

    Pair<B, A> swap() {
      return new Pair<>(second, first);
    }

    <C> Pair<C, B> map(Function<? super A, ? extends C> f) {
      return new Pair<>(f.apply(first), second);
    }
  }

  static class Tree<T extends Comparable<? super T>> implements Iterable<T> {

    private class Node {

      T value;
      Node left, right;
    }

    private Node root;

    void add(T value) {
      root = add(root, value);
    }

    private Node add(Node node, T value) {
      if (node == null) {
        node = new Node();
        node.value = value;
      } else if (value.compareTo(node.value) < 0) node.left = add(node.left, value);
      else node.right = add(node.right, value);
      return node;
    }

    private void walk(Node node, Consumer<? super T> visit) {
      if (node == null) return;
      walk(node.left, visit);
      visit.accept(node.value);
      walk(node.right, visit);
    }

    public Iterator<T> iterator() {
      List<T> all = new ArrayList<>();
      walk(root, all::add);
      return all.iterator();
    }
  }

  interface Failing<T, X extends Exception> {
    T get() throws X;
  }

  static <T, X extends Exception> T attempt(Failing<T, X> action) throws X {
    return action.get();
  }

  static double total(Collection<? extends Number> numbers) {
    double sum = 0;
    for (Number number : numbers) sum += number.doubleValue();
    return sum;
  }

  static <T> void swapEnds(List<T> list) {
    list.set(0, list.set(list.size() - 1, list.get(0)));
  }

  static <T extends Number & Comparable<T>> T larger(T a, T b) {
    return a.compareTo(b) > 0 && a.intValue() > 0 ? a : b;
  }

  static <A, B, C> Function<A, C> chain(Function<A, B> f, Function<B, C> g) {
    return x -> g.apply(f.apply(x));
  }

  static String run(Runnable task) {
    return "runnable";
  }

  static <T> String run(Callable<T> task) {
    return "callable";
  }

  static String measure(ToIntFunction<String> f) {
    return "int";
  }

  static String measure(Function<String, Integer> f) {
    return "boxed";
  }

  static <T extends Comparable<T>> T most(List<T> items) {
    return items.stream().max(T::compareTo).get();
  }

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  public static void main(String[] args) {
    List<Person> people = new ArrayList<>(
      Arrays.asList(new Person("Cy", 30), new Person("Al", 41), new Person("Bea", 30))
    );
    people.sort(Comparator.comparing(Person::getAge).reversed().thenComparing(Person::getName));
    show(people);
    Collections.sort(people, (a, b) -> b.name.compareTo(a.name));
    show(people, Collections.max(people, Comparator.comparingInt(p -> p.age)));
    show(
      most(Arrays.asList(3, 9, 2)),
      Integer.TYPE,
      new java.text.DecimalFormat("#,##0.0#").format(1234.565),
      java.util.concurrent.CompletableFuture.supplyAsync(() -> 2)
        .thenApply(n -> n * 2)
        .join(),
      new java.math.BigDecimal("1.10").divide(
        java.math.BigDecimal.valueOf(7),
        java.math.MathContext.DECIMAL32
      )
    );
    List<?> unknown = people;
    swapEnds(unknown);
    show(
      unknown,
      total(Arrays.asList(1, 2.5, 3L)),
      larger(3, 4),
      new Pair<>("a", 1).swap().map(n -> n * 2.0).first,
      chain((String s) -> s.length(), n -> n + 1).apply("abc")
    );
    Tree<String> tree = new Tree<>();
    for (String word : "to be or not".split(" ")) tree.add(word);
    show(
      String.join("-", tree),
      run(() -> {}),
      run(() -> 1),
      run(() -> System.out.println()),
      measure(String::length),
      measure((String s) -> Integer.valueOf(1)),
      attempt(() -> "safe")
    );
    try {
      attempt(() -> {
        throw new java.io.IOException("checked");
      });
    } catch (java.io.IOException e) {
      show(e);
    }
    Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b;
    BiFunction<String, Integer, Person> make = Person::new;
    IntFunction<int[]> array = int[]::new;
    Supplier<List<String>> lists = ArrayList::new;
    Predicate<String> blank = ((Predicate<String>) String::isEmpty).or(s -> s.trim().isEmpty());
    BinaryOperator<Integer> most = Math::max;
    show(
      add.apply(1).andThen(add.apply(2)).apply(3),
      make.apply("Di", 1),
      array.apply(2),
      lists.get(),
      blank.test(" "),
      most.apply(1, 2),
      Optional.of("x").map(String::toUpperCase).orElseThrow(IllegalStateException::new)
    );
    Map<Integer, List<String>> byAge = people
      .stream()
      .collect(
        Collectors.groupingBy(
          Person::getAge,
          TreeMap::new,
          Collectors.mapping(Person::getName, Collectors.toList())
        )
      );
    show(
      byAge,
      people
        .stream()
        .map(p -> p.name.length())
        .reduce(0, Integer::sum),
      people.stream().mapToInt(Person::getAge).average().getAsDouble(),
      people.stream().collect(Collectors.toMap(Person::getName, Function.identity()))
    );
    Map<String, Long> counts = Stream.of("b a b c b a".split(" ")).collect(
      Collectors.groupingBy(w -> w, Collectors.counting())
    );
    show(
      counts
        .entrySet()
        .stream()
        .sorted(
          Map.Entry.<String, Long>comparingByValue()
            .reversed()
            .thenComparing(Map.Entry.comparingByKey())
        )
        .map(e -> e.getKey() + e.getValue())
        .collect(Collectors.joining(",", "<", ">"))
    );
    show(
      IntStream.rangeClosed(1, 4)
        .boxed()
        .flatMap(i -> IntStream.range(0, i).mapToObj(j -> i * j))
        .distinct()
        .collect(Collectors.partitioningBy(n -> n % 2 == 0)),
      Stream.iterate(1, n -> n * 2)
        .skip(2)
        .limit(3)
        .toArray(Integer[]::new)
    );
    List<Map.Entry<String, Long>> entries = new ArrayList<>(counts.entrySet());
    entries.sort(Comparator.comparing(Map.Entry::getValue, Comparator.reverseOrder()));
    Map<String, Set<Integer>> index = new HashMap<>();
    index
      .computeIfAbsent("k", k -> new TreeSet<>(Collections.reverseOrder()))
      .addAll(args.length > 0 ? Collections.emptyList() : Arrays.asList(1, 2));
    PriorityQueue<int[]> queue = new PriorityQueue<>((a, b) -> a[0] - b[0]);
    queue.add(new int[] { 2 });
    queue.add(new int[] { 1 });
    List polluted = new ArrayList<String>();
    polluted.add(5);
    List<String> strings = polluted;
    Object harmless = strings.get(0);
    try {
      show(strings.get(0).length());
    } catch (ClassCastException e) {
      show(
        entries,
        index,
        queue.poll(),
        harmless,
        "hello"
          .chars()
          .filter(c -> c == 'l')
          .count()
      );
    }
  }
}
