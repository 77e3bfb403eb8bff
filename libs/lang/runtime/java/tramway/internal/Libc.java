package tramway.internal;

/** Functions of the C library: {@code tramwayNode} is {@code tramway_node}. */
public final class Libc {

  public static native double sin(double x);

  public static native double cos(double x);

  public static native double tan(double x);

  public static native double asin(double x);

  public static native double acos(double x);

  public static native double atan(double x);

  public static native double sinh(double x);

  public static native double cosh(double x);

  public static native double tanh(double x);


  /** These two are in {@code native/math.c}. */
  public static native double exactExp(double x);

  public static native double exactLog(double x);

  public static native double expm1(double x);

  public static native double log10(double x);

  public static native double log1p(double x);

  public static native double cbrt(double x);

  public static native double floor(double x);

  public static native double ceil(double x);

  public static native double rint(double x);

  public static native double atan2(double x, double y);

  public static native double pow(double x, double y);

  public static native double hypot(double x, double y);

  public static native double fmod(double x, double y);

  public static native double nextafter(double x, double y);

  public static native double ldexp(double x, int exponent);

  public static native double strtod(int text, int end);

  public static native float strtof(int text, int end);

  public static native int tramwayNode();

  public static native int tramwayNodeCount();

  public static native int tramwayHostLink();

  public static native int tramwayNeighbour(int link);

  public static native int tramwayNeighbourLink(int link);

  public static native int tramwayLinkIn(int link);

  public static native int tramwayLinkOut(int link);
}
