package io.mmsgateway.ber;

/** Tags as one {@code int}: the class above the number. The constructed bit is not part of it. */
public final class BerTag {
  /** No element, or a type with no tag of its own (a CHOICE). */
  public static final int NONE = -1;

  public static final int BOOLEAN = 1;
  public static final int INTEGER = 2;
  public static final int BIT_STRING = 3;
  public static final int OCTET_STRING = 4;
  public static final int NULL = 5;
  public static final int OBJECT_IDENTIFIER = 6;
  public static final int EXTERNAL = 8;
  public static final int EMBEDDED_PDV = 11;
  public static final int UTF8_STRING = 12;
  public static final int SEQUENCE = 16;
  public static final int SET = 17;
  public static final int GRAPHIC_STRING = 25;
  public static final int VISIBLE_STRING = 26;

  static final int CLASS_SHIFT = 24;

  private BerTag() {}

  public static int application(int number) {
    return 1 << CLASS_SHIFT | number;
  }

  public static int context(int number) {
    return 2 << CLASS_SHIFT | number;
  }

  public static int number(int tag) {
    return tag & 0xffffff;
  }

  /** The number of a context-specific tag, or -1 for any other. */
  public static int contextNumber(int tag) {
    return tag >> CLASS_SHIFT == 2 ? number(tag) : -1;
  }

  /** The tag as ASN.1 writes it. */
  public static String describe(int tag) {
    return switch (tag >> CLASS_SHIFT) {
      case 0 -> "[UNIVERSAL " + number(tag) + "]";
      case 1 -> "[APPLICATION " + number(tag) + "]";
      case 2 -> "[" + number(tag) + "]";
      case 3 -> "[PRIVATE " + number(tag) + "]";
      default -> "the end of the value";
    };
  }
}
