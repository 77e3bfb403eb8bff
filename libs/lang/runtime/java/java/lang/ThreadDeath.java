package java.lang;

public class ThreadDeath extends Error {

  public ThreadDeath() {}

  public ThreadDeath(String message) {
    super(message);
  }
}
