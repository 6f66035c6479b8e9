package io.mmsgateway.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who may call. */
public record AuthConfig(List<ApiKey> apiKeys, @Nullable Oidc oidc) {
  /** A shorter key can be guessed. */
  private static final int SOUND_KEY_LENGTH = 16;

  /**
   * One key.
   *
   * @param devices the names of those that it is for
   */
  public record ApiKey(String name, String key, Role role, List<Glob> devices) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * The issuer whose access tokens are taken.
   *
   * @param jwksUrl null asks the issuer
   * @param devicesClaim null lets every token reach every device
   * @param roles for each role, the values of the claim that grant it
   */
  public record Oidc(
      String issuer,
      String audience,
      @Nullable URI jwksUrl,
      TlsConfig tls,
      String nameClaim,
      String rolesClaim,
      @Nullable String devicesClaim,
      Map<Role, List<String>> roles) {
    /** Keys that came in the clear could be anyone's. Throws {@link IllegalArgumentException}. */
    public static URI url(String text) {
      try {
        URI url = new URI(text);
        if (url.getHost() != null
            && url.getUserInfo() == null
            && ("https".equals(url.getScheme())
                || ("http".equals(url.getScheme())
                    && Scalars.isLoopback(Scalars.host(url.getHost()))))) {
          return url;
        }
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException("expected an https URL: " + e.getReason());
      }
      throw new IllegalArgumentException("expected an https URL, or http on loopback");
    }
  }

  public List<String> warnings() {
    return apiKeys.stream()
        .filter(key -> key.key().length() < SOUND_KEY_LENGTH)
        .map(
            key ->
                "the key of "
                    + key.name()
                    + " has fewer than "
                    + SOUND_KEY_LENGTH
                    + " characters, and can be guessed")
        .toList();
  }

  /** Null for none. */
  static @Nullable AuthConfig of(Setting auth) {
    if (!auth.isPresent() || auth.isText("none")) {
      return null;
    }
    if (!auth.isMap()) {
      auth.fault("expected none, or api-keys and oidc under it");
      return null;
    }
    return auth.section(
        section -> {
          Setting keys = section.get("api-keys");
          Setting oidc = section.get("oidc");
          if (keys.items().isEmpty() && !oidc.isPresent()) {
            auth.fault("nobody could call; give api-keys or oidc");
          }
          Set<String> secrets = new HashSet<>();
          return new AuthConfig(
              keys.distinct(entry -> entry.section(key -> apiKey(key, secrets)), ApiKey::name),
              oidc.isPresent() ? oidc.section(AuthConfig::oidc) : null);
        });
  }

  private static Optional<ApiKey> apiKey(Section entry, Set<String> secrets) {
    Optional<String> name = entry.require("name").parsed(AuthConfig::name);
    Setting key = entry.require("key");
    Optional<String> secret = key.secret(AuthConfig::key);
    if (secret.isPresent() && !secrets.add(secret.get())) {
      key.fault("is the same as that of an earlier entry");
    }
    Role role =
        entry
            .require("role")
            .parsed(text -> Scalars.oneOf(text, EnumSet.allOf(Role.class)))
            .orElse(Role.VIEWER);
    Setting devices = entry.get("devices");
    // An emptied list must not come to mean all.
    if (entry.has("devices") && devices.items().isEmpty()) {
      devices.fault("needs at least one device; leave it out for all");
    }
    List<Glob> reach =
        devices.isPresent()
            ? devices.distinct(device -> device.parsed(AuthConfig::device), Glob::toString)
            : List.of(Glob.ANY);
    return name.flatMap(known -> secret.map(text -> new ApiKey(known, text, role, reach)));
  }

  private static Oidc oidc(Section oidc) {
    Map<Role, List<String>> roles = new EnumMap<>(Role.class);
    Setting mapping = oidc.get("roles");
    mapping.section(
        names -> {
          for (Role role : Role.values()) {
            roles.put(
                role,
                mapping.isPresent()
                    ? names
                        .get(role.toString())
                        .distinct(name -> name.parsed(Scalars::text), name -> name)
                    : List.of(role.toString()));
          }
          return roles;
        });
    return new Oidc(
        oidc.require("issuer").parsed(text -> Oidc.url(text).toString()).orElse(""),
        oidc.require("audience").parsed(Scalars::text).orElse(""),
        oidc.get("jwks-url").parsed(Oidc::url).orElse(null),
        new TlsConfig(TlsConfig.certificates(oidc.get("ca")), null, null),
        oidc.get("name-claim").parsed(Scalars::text).orElse("sub"),
        oidc.get("roles-claim").parsed(Scalars::text).orElse("roles"),
        oidc.get("devices-claim").parsed(Scalars::text).orElse(null),
        Map.copyOf(roles));
  }

  private static String name(String text) {
    if (!text.matches("[^\\p{Cc}]{1,128}")) {
      throw new IllegalArgumentException("a name has 1 to 128 characters, on one line");
    }
    return text;
  }

  private static String key(String text) {
    if (!text.strip().matches("[!-~]{1,512}")) {
      throw new IllegalArgumentException(
          "a key has 1 to 512 printable ASCII characters, and no space");
    }
    return text.strip();
  }

  private static Glob device(String text) {
    if (!text.matches("[A-Za-z0-9*][A-Za-z0-9_*-]{0,127}")) {
      throw new IllegalArgumentException(
          "expected a device's name, in which * stands for any text");
    }
    return Glob.of(text);
  }
}
