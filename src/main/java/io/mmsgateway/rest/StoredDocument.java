package io.mmsgateway.rest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.mmsgateway.mms.asn1.Json;
import io.quarkus.arc.Unremovable;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Serves the OpenAPI document as the build left it. Quarkus would parse and print all of it at each
 * start, so application.properties keeps the copy that it looks for out of the jar.
 */
@Singleton
@Unremovable
@Alternative
@Priority(1)
class StoredDocument extends OpenApiDocumentService {
  private byte @Nullable [] json;

  @Override
  public synchronized byte[] getDocument(String name, Format format) {
    try (InputStream yaml =
        requireNonNull(
            StoredDocument.class.getResourceAsStream(
                "/META-INF/quarkus-generated-openapi-doc.YAML"))) {
      if (format != Format.JSON) {
        return yaml.readAllBytes();
      }
      if (json == null) {
        json = Json.bytes(new YAMLMapper().readTree(yaml));
      }
      return json;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
