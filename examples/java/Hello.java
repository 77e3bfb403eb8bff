// The least Java program.
//   tramway run examples/java/Hello.java
public class Hello {

  public static void main(String[] args) {
    System.out.println("Hello from Java on a transputer");
  }
}
