package io.mmsgateway.mms.asn1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lays a set of enum constants out as named bits. Bit 0 is the constant at {@link #from}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Bits {
  /** The fewest bits to send. */
  int size();

  /** Exactly how many version 0 has, where that differs. */
  int inVersion0() default 0;

  int from() default 0;

  /** The first constant that has no bit here. */
  int to() default Integer.MAX_VALUE;
}
