package io.mmsgateway.config;

import static java.util.stream.Collectors.joining;

import io.mmsgateway.profile.iec61850.scl.Element;
import io.mmsgateway.profile.iec61850.scl.Scl;
import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters of one access point's address. Nonsense is left out, with a warning. */
record SclAddress(Scl scl, Element accessPoint) {
  /** Null for none that a client could call. */
  @Nullable String host() {
    return Stream.of("IP", "IPv6", "DNSName")
        .flatMap(type -> parameter(type).stream())
        .map(parameter -> callable(parameter.text()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  int port(Draft draft) {
    return read("MMS-Port", text -> Scalars.integer(text, 1, 65_535), draft)
        .orElse(DeviceConfig.DEFAULT_PORT);
  }

  /** The keys of {@code remote}. */
  Map<String, Object> remote(Draft draft) {
    Map<String, Object> remote = new LinkedHashMap<>();
    for (String selector : List.of("tsel", "ssel", "psel")) {
      read("OSI-" + selector, SclAddress::selector, draft)
          .ifPresent(value -> remote.put(selector, value));
    }
    read(
            "OSI-AP-Title",
            text -> Scalars.objectIdentifier(text.replaceAll("[\"'{}()]", "").strip()),
            draft)
        .ifPresent(title -> remote.put("ap-title", title.toString()));
    read(
            "OSI-AE-Qualifier",
            text -> Scalars.integer(text, Integer.MIN_VALUE, Integer.MAX_VALUE),
            draft)
        .ifPresent(qualifier -> remote.put("ae-qualifier", qualifier));
    return remote;
  }

  private Optional<Element> parameter(String type) {
    return accessPoint
        .all("Address", "P")
        .filter(
            parameter ->
                parameter.get("type").equalsIgnoreCase(type) && !parameter.text().isEmpty())
        .findFirst();
  }

  private <T> Optional<T> read(String type, Function<String, T> parser, Draft draft) {
    return parameter(type)
        .flatMap(
            parameter -> {
              try {
                return Optional.of(parser.apply(parameter.text()));
              } catch (IllegalArgumentException e) {
                draft.warn(
                    scl.about(
                        parameter,
                        parameter.get("type")
                            + " \""
                            + parameter.text()
                            + "\" of "
                            + accessPoint.get("iedName")
                            + " makes no sense, so the usual one is taken"));
                return Optional.empty();
              }
            });
  }

  /** Each group of digits is whole octets: 0 1 is 0001. */
  private static String selector(String text) {
    String digits =
        Arrays.stream(text.replaceAll("(?i)0x|[\"']", "").split("[\\s,:.-]+", -1))
            .map(group -> group.length() % 2 == 0 ? group : "0" + group)
            .collect(joining());
    return Scalars.selector(digits).length() == 0 ? "none" : Scalars.selector(digits).toString();
  }

  private static @Nullable String callable(String text) {
    // Tools pad with zeros, which a resolver would take for octal.
    String bare =
        text.matches("[0-9. ]+") ? text.replace(" ", "").replaceAll("\\b0+(?=[0-9])", "") : text;
    try {
      byte[] address = NetUtil.createByteArrayFromIpAddressString(Scalars.host(bare));
      boolean unusable =
          address != null
              && (new BigInteger(address).signum() == 0
                  || (address.length == 4
                      && (address[0] == 0 || Byte.toUnsignedInt(address[0]) >= 224)));
      return unusable || (address == null && !bare.contains(".")) ? null : Scalars.host(bare);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
