package io.mmsgateway.mms;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Who sends a service's request, where that is not the client alone. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SentBy {
  Role value();

  enum Role {
    CLIENT,
    SERVER,
    BOTH
  }
}
