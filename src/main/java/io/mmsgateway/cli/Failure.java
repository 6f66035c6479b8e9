package io.mmsgateway.cli;

import io.mmsgateway.config.Scalars;
import java.util.function.Function;

/** Ends a command with a message and no stack trace. */
final class Failure extends RuntimeException {
  final int status;

  Failure(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** An argument, through a parser that throws {@link IllegalArgumentException}. */
  static <S, T> T argument(String name, S given, Function<S, T> parser) {
    try {
      return parser.apply(given);
    } catch (IllegalArgumentException e) {
      throw new Failure(Main.MISUSED, name + ": " + e.getMessage());
    }
  }

  static int within(String name, int value, int min, int max) {
    return argument(name, Integer.toString(value), text -> Scalars.integer(text, min, max));
  }
}
