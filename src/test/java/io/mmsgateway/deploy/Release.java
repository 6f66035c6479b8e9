package io.mmsgateway.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What Helm rendered. */
final class Release {
  private final String text;
  private final List<JsonNode> objects;

  Release(String text) {
    this.text = text;
    this.objects = Documents.all(text);
  }

  String text() {
    return text;
  }

  List<JsonNode> objects() {
    return objects;
  }

  List<String> kinds() {
    return objects.stream().map(object -> object.path("kind").asText()).toList();
  }

  List<JsonNode> all(String kind) {
    return objects.stream().filter(object -> object.path("kind").asText().equals(kind)).toList();
  }

  JsonNode one(String kind) {
    assertThat(all(kind)).as(kind).hasSize(1);
    return all(kind).get(0);
  }

  JsonNode podTemplate() {
    return one("StatefulSet").at("/spec/template");
  }

  JsonNode pod() {
    return podTemplate().get("spec");
  }

  JsonNode container() {
    return pod().at("/containers/0");
  }

  JsonNode config() {
    return Documents.yaml(one("ConfigMap").at("/data/gateway.yaml").asText());
  }
}
