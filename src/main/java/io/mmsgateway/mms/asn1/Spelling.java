package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The standard's names for Java's. */
public final class Spelling {
  private Spelling() {}

  /** The name of a named integer or bit. */
  public static String of(Enum<?> constant) {
    Class<?> type = constant.getDeclaringClass();
    Name name = field(constant).getAnnotation(Name.class);
    if (name != null) {
      return name.value();
    }
    String hyphenated = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return type.isAnnotationPresent(CamelCase.class)
        ? Pattern.compile("-(.)")
            .matcher(hyphenated)
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT))
        : hyphenated;
  }

  /** The name of an alternative or a service. */
  public static String of(Class<?> type) {
    Name name = type.getAnnotation(Name.class);
    String simple = type.getSimpleName();
    return name != null
        ? name.value()
        : Character.toLowerCase(simple.charAt(0)) + simple.substring(1);
  }

  static AnnotatedElement field(Enum<?> constant) {
    try {
      return constant.getDeclaringClass().getField(constant.name());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Enum<?>> constants(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .<Enum<?>>map(constant -> (Enum<?>) constant)
        .toList();
  }

  /** The position of a name, whether it is written like-this or likeThis. */
  public static int find(List<String> names, JsonNode json) {
    for (int i = 0; json.isTextual() && i < names.size(); i++) {
      if (names.get(i).replace("-", "").equalsIgnoreCase(json.textValue().replace("-", ""))) {
        return i;
      }
    }
    throw ValueException.expected("one of " + String.join(", ", names), json);
  }
}
