package io.mmsgateway.mms.asn1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The DEFAULT of a field, as JSON. A field that has this value is not sent. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Default {
  String value();

  /**
   * Whether only older editions have the default. It is then read, but a caller must give the
   * field.
   */
  boolean mandatoryIn2003() default false;
}
