package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Daemons;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** An open stream, and the lines that it has brought. */
public final class Events implements AutoCloseable {
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final InputStream body;
  private final CompletableFuture<Void> ended;

  public Events(Http http, HttpRequest.Builder request) {
    HttpResponse<InputStream> response =
        Wait.result(http.send(request, HttpResponse.BodyHandlers.ofInputStream()));
    assertThat(response.statusCode()).isEqualTo(200);
    body = response.body();
    ended =
        CompletableFuture.runAsync(
            () ->
                new BufferedReader(new InputStreamReader(body, UTF_8)).lines().forEach(lines::add),
            work -> Daemons.named("events").newThread(work).start());
  }

  public List<JsonNode> data() {
    return field("data").stream().map(Json::parse).toList();
  }

  public List<String> field(String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name + ": "))
        .map(line -> line.substring(name.length() + 2))
        .toList();
  }

  public void await(Predicate<JsonNode> wanted) {
    Wait.until(() -> assertThat(data()).anyMatch(wanted));
  }

  public boolean hasEnded() {
    return ended.isDone();
  }

  @Override
  public void close() throws IOException {
    body.close();
  }
}
