package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.Scalars;
import io.netty.util.NetUtil;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Without auth, keeps out web pages of other origins, which the user's browser would let call us.
 */
final class SameOrigin {
  private final Set<String> names = new HashSet<>();
  private final boolean anyNameForPrograms;

  SameOrigin(GatewayConfig config) {
    GatewayConfig.Http http = config.http();
    names.addAll(http.allowedHosts());
    Stream.of(
            "localhost",
            http.host(),
            config.cluster() == null ? "localhost" : config.cluster().address())
        .forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    // On a network, programs call it by names that it cannot know.
    anyNameForPrograms = http.allowedHosts().isEmpty() && !Scalars.isLoopback(http.host());
  }

  /** Null if it may pass. */
  @Nullable Refusal check(HttpServerRequest request) {
    String host =
        requireNonNullElse(request.getHeader(HttpHeaders.HOST), "localhost")
            .toLowerCase(Locale.ROOT);
    // A page's own name can be made to lead here, and then it is of the same origin.
    if (!isOurs(withoutPort(host)) && !(anyNameForPrograms && !isBrowser(request))) {
      return new Refusal(
          403,
          "unknown-host",
          "without auth the gateway answers only to localhost, to addresses, and to the names in http.allowed-hosts");
    }
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    String site = request.getHeader("Sec-Fetch-Site");
    boolean foreign =
        origin != null
            ? !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)
            // Following a link shows the answer to the user, not to the page.
            : site != null
                && site.endsWith("-site")
                && !"document".equals(request.getHeader("Sec-Fetch-Dest"));
    return foreign
        ? new Refusal(
            403,
            "cross-origin",
            "without auth, a web page of another origin may not call the gateway")
        : null;
  }

  private boolean isOurs(String name) {
    return names.contains(name)
        || NetUtil.isValidIpV4Address(name)
        || NetUtil.isValidIpV6Address(name)
        || name.endsWith(".localhost")
        || name.equalsIgnoreCase(OwnName.VALUE);
  }

  /**
   * A page can change some of these, but cannot be rid of all. The fetch of Node.js asks for any
   * language.
   */
  private static boolean isBrowser(HttpServerRequest request) {
    String language = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
    boolean node =
        "*".equals(language)
            && request.headers().contains("Sec-Fetch-Mode")
            && !request.headers().contains("Sec-Fetch-Site");
    return (language != null && !node)
        || request.headers().contains(HttpHeaders.ORIGIN)
        || request.headers().contains(HttpHeaders.REFERER);
  }

  private static String withoutPort(String host) {
    int colon = host.lastIndexOf(':');
    return colon > host.lastIndexOf(']') ? host.substring(0, colon) : host;
  }

  /** Not asked until it is needed, since it can take a lookup. */
  private static final class OwnName {
    static final String VALUE = GatewayConfig.hostName();
  }
}
