package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Calls a running gateway. */
public record Http(int port) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** An answer. */
  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String text() {
      return new String(response.body(), UTF_8);
    }

    public JsonNode json() {
      return Json.parse(response.body());
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse(null);
    }

    /** Asserts success, and returns the body. */
    public JsonNode ok() {
      assertThat(status()).as(text()).isBetween(200, 204);
      return response.body().length == 0 ? Json.object() : json();
    }

    /** Asserts that it is this problem, and returns the body. */
    public JsonNode problem(int status, String code) {
      assertThat(status()).as(text()).isEqualTo(status);
      assertThat(header("Content-Type")).startsWith("application/problem+json");
      assertThat(json().path("code").asText()).as(text()).isEqualTo(code);
      return json();
    }
  }

  /** Paths that do not start with a slash are under /api/v1/devices/. */
  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(
            URI.create(
                "http://127.0.0.1:"
                    + port
                    + (path.startsWith("/") ? "" : "/api/v1/devices/")
                    + path.replace("[", "%5B").replace("]", "%5D")))
        .timeout(Duration.ofSeconds(100));
  }

  public Reply get(String path) {
    return send(request(path));
  }

  public Reply put(String path, String json, String... headers) {
    return send(withJson("PUT", path, json, headers));
  }

  public Reply post(String path, String json, String... headers) {
    return send(withJson("POST", path, json, headers));
  }

  /** Single quotes in the JSON stand for double ones. */
  public HttpRequest.Builder withJson(String method, String path, String json, String... headers) {
    HttpRequest.Builder request =
        request(path)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
    return headers.length == 0 ? request : request.headers(headers);
  }

  public Reply send(HttpRequest.Builder request) {
    return sendAsync(request).join();
  }

  public CompletableFuture<Reply> sendAsync(HttpRequest.Builder request) {
    return send(request, HttpResponse.BodyHandlers.ofByteArray()).thenApply(Reply::new);
  }

  public <T> CompletableFuture<HttpResponse<T>> send(
      HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
    return CLIENT.sendAsync(request.build(), handler);
  }

  public void awaitState(String device, String state) {
    Wait.until(() -> assertThat(get(device).ok().path("state").asText()).isEqualTo(state));
  }
}
