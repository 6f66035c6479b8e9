package io.mmsgateway.mms.variable;

/** Which objects a delete service takes away. */
public enum ScopeOfDelete {
  SPECIFIC,
  AA_SPECIFIC,
  DOMAIN,
  VMD
}
