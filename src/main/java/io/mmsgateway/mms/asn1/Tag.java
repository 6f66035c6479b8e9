package io.mmsgateway.mms.asn1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The context-specific tag of a field or an alternative. Implicit, unless its type is a CHOICE. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
public @interface Tag {
  int value();

  boolean explicit() default false;
}
