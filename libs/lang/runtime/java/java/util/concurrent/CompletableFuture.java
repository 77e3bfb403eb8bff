package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tramway.internal.Waiting;

/** Without an executor, each asynchronous task gets a daemon thread of its own. */
public class CompletableFuture<T> implements Future<T> {

  private final List<Runnable> followers = new ArrayList<>();
  private boolean isDone;
  private T result;
  private Throwable failure;

  private static void onNewThread(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  public static <U> CompletableFuture<U> completedFuture(U value) {
    CompletableFuture<U> future = new CompletableFuture<>();
    future.complete(value);
    return future;
  }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task) {
    return supplyAsync(task, CompletableFuture::onNewThread);
  }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task, Executor executor) {
    CompletableFuture<U> future = new CompletableFuture<>();
    executor.execute(() -> future.completeFrom(task));
    return future;
  }

  public static CompletableFuture<Void> runAsync(Runnable task) {
    return runAsync(task, CompletableFuture::onNewThread);
  }

  public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) {
    return supplyAsync(() -> {
      task.run();
      return null;
    }, executor);
  }

  public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
    CompletableFuture<Void> all = completedFuture(null);
    for (CompletableFuture<?> future : futures)
      all = all.thenCombine(future, (nothing, value) -> null);
    return all;
  }

  private boolean settle(T value, Throwable thrown) {
    synchronized (this) {
      if (isDone) return false;
      result = value;
      failure = thrown;
      isDone = true;
      notifyAll();
    }
    followers.forEach(Runnable::run);
    return true;
  }

  private static CompletionException wrapped(Throwable thrown) {
    return thrown instanceof CompletionException
      ? (CompletionException) thrown
      : new CompletionException(thrown);
  }

  private void completeFrom(Supplier<? extends T> task) {
    try {
      complete(task.get());
    } catch (Throwable thrown) {
      completeExceptionally(wrapped(thrown));
    }
  }

  private <U> CompletableFuture<U> then(Consumer<CompletableFuture<U>> step) {
    CompletableFuture<U> next = new CompletableFuture<>();
    synchronized (this) {
      if (!isDone) {
        followers.add(() -> step.accept(next));
        return next;
      }
    }
    step.accept(next);
    return next;
  }

  public boolean complete(T value) {
    return settle(value, null);
  }

  public boolean completeExceptionally(Throwable thrown) {
    return settle(null, Objects.requireNonNull(thrown));
  }

  public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> step) {
    return then(next -> next.completeFrom(() -> step.apply(result, failure)));
  }

  public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> step) {
    return handle((value, thrown) -> step.apply(join()));
  }

  public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> step) {
    return thenCompose(value -> CompletableFuture.<U>supplyAsync(() -> step.apply(value)));
  }

  public CompletableFuture<Void> thenAccept(Consumer<? super T> step) {
    return thenApply(value -> {
      step.accept(value);
      return null;
    });
  }

  public CompletableFuture<Void> thenRun(Runnable step) {
    return thenAccept(value -> step.run());
  }

  public <U> CompletableFuture<U> thenCompose(
    Function<? super T, ? extends CompletableFuture<U>> step
  ) {
    CompletableFuture<CompletableFuture<U>> outer = thenApply(step);
    return outer.then(next ->
      (outer.failure == null ? outer.result : outer).whenComplete((value, thrown) ->
        next.completeFrom(() -> outer.join().join())
      )
    );
  }

  public <U, V> CompletableFuture<V> thenCombine(
    CompletableFuture<? extends U> other,
    BiFunction<? super T, ? super U, ? extends V> step
  ) {
    return thenCompose(mine -> other.<V>thenApply(theirs -> step.apply(mine, theirs)));
  }

  public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> step) {
    return handle((value, thrown) -> {
      step.accept(value, thrown);
      return join();
    });
  }

  public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> step) {
    return handle((value, thrown) -> thrown == null ? value : step.apply(thrown));
  }

  public synchronized T join() {
    Waiting.uninterruptibly(this, this::isDone);
    if (failure != null) throw isCancelled() ? (CancellationException) failure : wrapped(failure);
    return result;
  }

  public synchronized T get() throws InterruptedException, ExecutionException {
    Waiting.until(this, this::isDone);
    try {
      return join();
    } catch (CompletionException thrown) {
      throw new ExecutionException(thrown.getCause());
    }
  }

  public synchronized T get(long time, TimeUnit unit)
    throws InterruptedException, ExecutionException, TimeoutException {
    if (!Waiting.until(this, this::isDone, time, unit)) throw new TimeoutException();
    return get();
  }

  public T getNow(T otherwise) {
    return isDone ? join() : otherwise;
  }

  public boolean cancel(boolean mayInterrupt) {
    return completeExceptionally(new CancellationException());
  }

  public boolean isCancelled() {
    return failure instanceof CancellationException;
  }

  public boolean isCompletedExceptionally() {
    return failure != null;
  }

  public boolean isDone() {
    return isDone;
  }
}
