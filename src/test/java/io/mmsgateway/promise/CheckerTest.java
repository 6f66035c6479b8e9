package io.mmsgateway.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.testing.Values;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  /** Each message is seq:number, and number 0 is a gap. The device sent up to 4. */
  @ParameterizedTest
  @CsvSource({
    "1:1 2:2 3:3 4:4,",
    "1:1 2:2 1:1 2:2 3:0 4:4,",
    "1:1 2:2 3:4,no gap covers number 3",
    "1:0 2:1 3:2 4:4,no gap covers number 3",
    "1:1 2:2 3:3,no gap covers number 4",
    "1:1 2:0 4:4,seq 4 came after 2",
    "1:1 2:2 3:2 4:3 5:4,number 2 came after 2",
    "1:1 2:2 2:3 3:3 4:4,seq 2 was used twice",
  })
  void findsEachKindOfBreach(String messages, String violation) {
    List<JsonNode> received =
        Arrays.stream(messages.split(" "))
            .map(pair -> pair.split(":", 2))
            .map(
                pair ->
                    Values.json(
                        "{'kind':'%s','seq':%s,'timeSequenceIdentifier':%s}"
                            .formatted(pair[1].equals("0") ? "gap" : "event", pair[0], pair[1])))
            .toList();
    assertThat(new Checker(received, 4).violations)
        .isEqualTo(violation == null ? List.of() : List.of(violation));
  }
}
