package io.mmsgateway.config;

import java.util.List;

/**
 * A name in which a star stands for any run of characters.
 *
 * @param pieces the literal text between the stars
 */
public record Glob(List<String> pieces) {
  public static final Glob ANY = of("*");

  public static Glob of(String text) {
    return new Glob(List.of(text.split("\\*", -1)));
  }

  public boolean isLiteral() {
    return pieces.size() == 1;
  }

  /** The text before the first star. */
  public String start() {
    return pieces.get(0);
  }

  public boolean matches(String name) {
    if (isLiteral() || !name.startsWith(start())) {
      return name.equals(start());
    }
    int at = start().length();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      int found = name.indexOf(piece, at);
      if (found < 0) {
        return false;
      }
      at = found + piece.length();
    }
    String last = pieces.get(pieces.size() - 1);
    return name.endsWith(last) && name.length() - last.length() >= at;
  }

  @Override
  public String toString() {
    return String.join("*", pieces);
  }
}
