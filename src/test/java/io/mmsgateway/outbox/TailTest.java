package io.mmsgateway.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TailTest {
  @Test
  void itGivesExactlyTheNextMessagesOrLeavesItToTheStore() {
    Tail tail = new Tail();
    tail.add(IntStream.rangeClosed(101, 20_100).mapToObj(TailTest::numbered).toList(), 20_100);
    assertThat(tail.after(100, 10, Long.MAX_VALUE)).as("long gone").isNull();
    assertThat(tail.after(20_098, 10, Long.MAX_VALUE))
        .containsExactly(
            new Stored(20_099, numbered(20_099), false),
            new Stored(20_100, numbered(20_100), false));

    tail.dropUpTo(20_099);
    assertThat(tail.after(20_098, 10, Long.MAX_VALUE)).isNull();

    tail.add(List.of(numbered(30_000)), 30_000);
    assertThat(tail.after(20_099, 10, Long.MAX_VALUE)).as("before a jump in the IDs").isNull();
    assertThat(tail.after(29_999, 10, Long.MAX_VALUE))
        .containsExactly(new Stored(30_000, numbered(30_000), false));
  }

  private static Message numbered(int number) {
    return new Message("d", MessageKind.REPORT, "r", "{\"n\":" + number + "}");
  }
}
