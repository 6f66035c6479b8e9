package io.mmsgateway.mms;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a service whose own tag is explicit on a SEQUENCE, against the rule. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ExplicitTag {
  On value();

  enum On {
    RESPONSE,
    REQUEST_SINCE_2003
  }
}
