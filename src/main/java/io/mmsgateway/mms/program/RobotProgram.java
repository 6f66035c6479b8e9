package io.mmsgateway.mms.program;

import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a robot adds to a program's attributes (12.9). */
public record RobotProgram(@Tag(0) int errorCode, @Tag(1) Control control) {
  /** The part that a program is created to play (12.2). */
  public enum Role {
    NORMAL,
    CONTROLLING,
    CONTROLLED
  }

  public sealed interface Control {}

  @Tag(0)
  public record Controlling(
      @Tag(0) List<String> controlledPI,
      @Tag(1) @Nullable String programLocation,
      @Tag(2) RunningMode runningMode)
      implements Control {}

  @Tag(1)
  public record Controlled(Controller value) implements Control {}

  @Tag(2)
  public record Normal() implements Control {}

  public sealed interface Controller {}

  @Tag(0)
  public record ControllingPI(String value) implements Controller {}

  @Tag(1)
  public record None() implements Controller {}

  public sealed interface RunningMode {}

  @Tag(0)
  public record FreeRunning() implements RunningMode {}

  @Tag(1)
  public record CycleLimited(int value) implements RunningMode {}

  @Tag(2)
  public record StepLimited(int value) implements RunningMode {}
}
