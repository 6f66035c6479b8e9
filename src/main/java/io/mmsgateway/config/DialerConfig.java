package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.osi.Authentication;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.profile.process.Credentials;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say how a device is called. */
final class DialerConfig {
  private DialerConfig() {}

  static Dialer of(Section device, boolean enabled) {
    Setting host = enabled ? device.require("host") : device.get("host");
    Calling usual = Calling.DEFAULT;
    Setting syntax = device.get("abstract-syntax");
    boolean process = syntax.oneOf("mms", "process").equals("process");
    Calling calling =
        new Calling(
            device.get("local").section(end -> address(end, usual.local())),
            device.get("remote").section(end -> address(end, usual.remote())),
            device
                .get("application-context")
                .parsed(Scalars::objectIdentifier)
                .orElse(usual.applicationContext()),
            process ? Calling.PROCESS_SYNTAX : Calling.MMS_SYNTAX,
            authentication(device),
            device.get("tpdu-size").parsed(Scalars::tpduSize).orElse(usual.tpduSize()),
            device.get("source-reference").integer(0, 65_535, usual.sourceReference()));
    Charset charset = device.get("charset").parsed(Scalars::charset).orElse(null);
    String extensions = device.get("extensions").oneOf("auto", "always", "never");
    Set<BuildingBlock> blocks = new HashSet<>(Terms.USUAL);
    if (device.get("display-enhancement").oneOf("string", "index").equals("index")) {
      blocks.remove(BuildingBlock.DES);
      blocks.add(BuildingBlock.DEI);
    }
    if (UTF_8.equals(charset)) {
      blocks.add(BuildingBlock.CHAR);
    }

    int highest = process ? 1 : Output.VERSION_2003;
    Terms terms =
        Terms.client(
                device.get("pdu-size").integer(Terms.MIN_PDU_SIZE, 1 << 24, Terms.DEFAULT_PDU_SIZE),
                device.get("window").integer(1, 1000, Terms.DEFAULT_WINDOW),
                device.get("nesting").integer(0, Data.MAX_NESTING, Terms.DEFAULT_NESTING))
            .with(device.get("version").integer(1, highest, highest), Set.copyOf(blocks))
            .withPrivilegeClass(
                device.get("privilege-identity").parsed(Scalars::visibleString).orElse(""));
    DeviceTls tls = DeviceTls.of(device.get("tls"));
    return new Dialer(
        host.parsed(Scalars::host).orElse(""),
        device
            .get("port")
            .integer(1, 65_535, tls == null ? DeviceConfig.DEFAULT_PORT : DeviceTls.PORT),
        calling,
        extensions.equals("never") && !process ? terms.withoutExtensions() : terms,
        extensions.equals("always"),
        new TextCoding(charset),
        device.get("timeout").parsed(Scalars::duration).orElse(Duration.ofSeconds(5)),
        tls);
  }

  /** A user makes it the authentication value of ISA-S72.02. */
  private static @Nullable Authentication authentication(Section device) {
    Authentication.Password password =
        device
            .get("password")
            .secret(Scalars::password)
            .map(Authentication.Password::of)
            .orElse(null);
    String user = device.get("user").parsed(Scalars::visibleString).orElse(null);
    Setting privilege = device.get("privilege-classification");
    if (user == null) {
      if (privilege.isPresent()) {
        privilege.fault("needs a user");
      }
      return password;
    }
    return new Credentials(
            user,
            password == null ? null : password.octets(),
            privilege.isPresent()
                ? privilege.integer(Integer.MIN_VALUE, Integer.MAX_VALUE, 0)
                : null)
        .toAuthentication();
  }

  private static OsiAddress address(Section end, OsiAddress usual) {
    Setting title = end.get("ap-title");
    Setting qualifier = end.get("ae-qualifier");
    return new OsiAddress(
        end.get("tsel").parsed(Scalars::selector).orElse(usual.tsel()),
        end.get("ssel").parsed(Scalars::selector).orElse(usual.ssel()),
        end.get("psel").parsed(Scalars::selector).orElse(usual.psel()),
        title.isText("none")
            ? null
            : title.parsed(Scalars::objectIdentifier).orElse(usual.apTitle()),
        // A qualifier means nothing without a title.
        qualifier.isText("none") || (title.isText("none") && !qualifier.isPresent())
            ? null
            : qualifier.integer(
                Integer.MIN_VALUE, Integer.MAX_VALUE, requireNonNull(usual.aeQualifier())));
  }
}
