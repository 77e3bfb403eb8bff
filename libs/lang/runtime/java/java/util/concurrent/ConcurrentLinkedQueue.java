package java.util.concurrent;

public class ConcurrentLinkedQueue<E> extends LinkedBlockingQueue<E> {}
