package java.lang;

/** The results are those of {@code Math}, which may differ from fdlibm's in the last bit. */
public final class StrictMath extends Math {

  private StrictMath() {}
}
