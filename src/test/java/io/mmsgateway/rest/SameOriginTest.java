package io.mmsgateway.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.GatewayConfig;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Off loopback, where no test may listen. */
class SameOriginTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [] | Accept | true
      [] | Accept-Language | false
      [] | Referer | false
      [gw.invalid] | Accept-Language | true
      [other.invalid] | Accept | false
      """)
  void aProgramMayUseAnyNameButABrowserOnlyAListedOne(
      String allowed, String header, boolean passes) {
    MultiMap headers =
        MultiMap.caseInsensitiveMultiMap().add("Host", "GW.invalid:8080").add(header, "*");
    HttpServerRequest request =
        (HttpServerRequest)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServerRequest.class},
                (proxy, method, arguments) ->
                    arguments == null ? headers : headers.get((CharSequence) arguments[0]));
    SameOrigin origins =
        new SameOrigin(
            GatewayConfig.parse(
                "auth: none\nhttp: {host: 0.0.0.0, allowed-hosts: " + allowed + "}",
                "test",
                Map.of()));
    assertThat(origins.check(request) == null).isEqualTo(passes);
  }
}
