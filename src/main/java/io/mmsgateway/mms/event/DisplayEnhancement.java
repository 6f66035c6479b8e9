package io.mmsgateway.mms.event;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;

/** Text, or the number of a text, to show with an event. The standard tags "none" in three ways. */
public sealed interface DisplayEnhancement {
  /** As the services that alter it have it (19.6, 21.6). */
  sealed interface Change {}

  /** As a condition's attributes have it (19.4). */
  sealed interface Attribute {}

  /** As the alarm summaries have it, under a tag of its own (18.5). */
  record Wrapped(@Tag(0) DisplayEnhancement value) {}

  @Tag(0)
  @Name("string")
  @Needs(BuildingBlock.DES)
  record Text(String value) implements DisplayEnhancement, Change, Attribute {}

  @Tag(1)
  @Needs(BuildingBlock.DEI)
  record Index(int value) implements DisplayEnhancement, Change, Attribute {}

  record NoEnhancement() implements DisplayEnhancement {}

  @Tag(value = 2, explicit = true)
  @Name("noEnhancement")
  record Removed() implements Change {}

  @Tag(2)
  @Name("noEnhancement")
  record Absent() implements Attribute {}
}
