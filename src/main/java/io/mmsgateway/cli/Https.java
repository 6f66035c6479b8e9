package io.mmsgateway.cli;

import io.mmsgateway.config.OwnCertificate;
import io.mmsgateway.config.TlsConfig;
import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.KeyCertOptions;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Makes the one port speak TLS. Quarkus's own settings would not follow a renewal to another file.
 */
@Singleton
class Https implements HttpServerOptionsCustomizer {
  @Override
  public void customizeHttpServer(HttpServerOptions options) {
    OwnCertificate certificate = Gateway.current().certificate;
    if (certificate != null) {
      options
          .setSsl(true)
          .setUseAlpn(false)
          .setEnabledSecureTransportProtocols(Set.copyOf(TlsConfig.PROTOCOLS))
          .setKeyCertOptions(KeyCertOptions.wrap(certificate));
    }
  }
}
