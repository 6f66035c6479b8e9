package io.mmsgateway.mms.asn1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The tag that older editions have in place of {@link Tag}. Both are read; the version decides
 * which is written.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
public @interface Before2003 {
  int UNTAGGED = -1;

  int value();

  boolean explicit() default false;
}
