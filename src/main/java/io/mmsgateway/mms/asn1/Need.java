package io.mmsgateway.mms.asn1;

import java.lang.reflect.AnnotatedElement;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Needs} says. Asking an annotation takes reflection and a copy each time. */
public record Need(Set<BuildingBlock> blocks, List<String> services, int version) {
  /** Null for an element without one. */
  public static @Nullable Need of(AnnotatedElement element) {
    Needs needs = element.getAnnotation(Needs.class);
    if (needs == null) {
      return null;
    }
    Set<BuildingBlock> blocks = EnumSet.noneOf(BuildingBlock.class);
    Collections.addAll(blocks, needs.value());
    return new Need(blocks, List.of(needs.services()), needs.version());
  }
}
