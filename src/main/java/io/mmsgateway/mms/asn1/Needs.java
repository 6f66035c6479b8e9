package io.mmsgateway.mms.asn1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What must have been negotiated before this service, field or alternative is sent. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Needs {
  BuildingBlock[] value() default {};

  /** By their names in the standard. */
  String[] services() default {};

  /** The lowest minor version. */
  int version() default 0;
}
