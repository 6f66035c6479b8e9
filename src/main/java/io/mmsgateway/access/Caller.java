package io.mmsgateway.access;

import io.mmsgateway.config.Glob;
import io.mmsgateway.config.Role;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone whose credential has been checked.
 *
 * @param kind "api-key", "token", or "none" without auth
 * @param role null for a token that grants none
 * @param grant stands for the part of the configuration that let it in
 */
public record Caller(
    String kind,
    String name,
    @Nullable Role role,
    List<Glob> devices,
    Instant expires,
    String grant) {
  public static final Caller ANYONE =
      new Caller("none", "anonymous", Role.ENGINEER, List.of(Glob.ANY), Instant.MAX, "");

  public boolean isAnonymous() {
    return kind.equals(ANYONE.kind);
  }

  public boolean has(Role needed) {
    return role != null && role.includes(needed);
  }

  public boolean reaches(String device) {
    for (Glob name : devices) {
      if (name.matches(device)) {
        return true;
      }
    }
    return false;
  }

  /** A token cannot pass for a key of the same name. */
  @Override
  public String toString() {
    return isAnonymous() ? name : kind + ":" + name;
  }
}
