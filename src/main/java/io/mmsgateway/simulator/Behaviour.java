package io.mmsgateway.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.osi.Authentication;
import io.mmsgateway.osi.Called;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.profile.process.Credentials;
import io.vertx.core.http.ClientAuth;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.TrustOptions;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509KeyManager;
import org.jspecify.annotations.Nullable;

/**
 * How a simulated device treats its clients. The defaults are easy-going; each setting is a way of
 * real devices.
 */
public final class Behaviour {
  /** Of IEC 61850: the first has no ResvTms, and 2.1 wants a reservation before anything else. */
  public enum Edition {
    @Name("1")
    FIRST,
    @Name("2")
    SECOND,
    @Name("2.1")
    AMENDED
  }

  /** Ways of real IEDs. */
  public enum Habit {
    NO_RESERVATION,
    CUTS_TRIGGERS,
    SETTINGS_TOGETHER,
    SETTINGS_SINGLY,
    SAME_TIME,
    STUCK_SWITCHES,
    NO_TERMINATION
  }

  final Set<Habit> habits = EnumSet.noneOf(Habit.class);
  @Nullable Edition edition;
  int bufferSize = 1000;
  @Nullable OsiAddress address;
  @Nullable String password;
  int version = Output.VERSION_2003;
  boolean processSyntaxOnly;
  int tpduSize = 8192;
  int pduSize = Terms.DEFAULT_PDU_SIZE;
  int window = 10;
  int maxAssociations = 1000;
  int pageSize = 100;
  int maxVariables = Integer.MAX_VALUE;
  boolean missingAsError;
  Duration delay = Duration.ZERO;
  @Nullable Duration dropIdle;
  TextCoding coding = TextCoding.DEFAULT;
  final Set<String> withheld = new HashSet<>();

  final NetServerOptions server = new NetServerOptions();

  /** Speaks TLS, and with {@code clients} requires a certificate that they trust. */
  public Behaviour tls(X509KeyManager own, @Nullable TrustManager clients) {
    server.setSsl(true).setKeyCertOptions(KeyCertOptions.wrap(own));
    if (clients != null) {
      server.setClientAuth(ClientAuth.REQUIRED).setTrustOptions(TrustOptions.wrap(clients));
    }
    return this;
  }

  /** Refuses a caller that names any other address. */
  public Behaviour address(@Nullable OsiAddress only) {
    address = only;
    return this;
  }

  /** Takes it as ACSE's password, or in the credentials of ISA-S72.02. */
  public Behaviour password(@Nullable String required) {
    password = required;
    return this;
  }

  /** Speaks at most this minor version: 0 for the draft standard, 1 for 1990, 4 for 2003. */
  public Behaviour version(int highest) {
    version = highest;
    return this;
  }

  /** Takes only the abstract syntax of ISA-S72.02. */
  public Behaviour processSyntaxOnly(boolean only) {
    processSyntaxOnly = only;
    return this;
  }

  /** Confirms at most this size, and hangs up on a larger TPDU. */
  public Behaviour tpduSize(int octets) {
    tpduSize = octets;
    return this;
  }

  public Behaviour pduSize(int octets) {
    pduSize = octets;
    return this;
  }

  public Behaviour window(int requests) {
    window = requests;
    return this;
  }

  public Behaviour maxAssociations(int count) {
    maxAssociations = count;
    return this;
  }

  /** The most names in one answer. */
  public Behaviour pageSize(int names) {
    pageSize = names;
    return this;
  }

  /** Refuses a Read or Write of more variables. */
  public Behaviour maxVariables(int count) {
    maxVariables = count;
    return this;
  }

  /** Fails a whole Read for one missing variable. */
  public Behaviour missingAsError(boolean whole) {
    missingAsError = whole;
    return this;
  }

  /** Takes this long over each request. */
  public Behaviour delay(Duration each) {
    delay = each;
    return this;
  }

  /** Drops a client that sends no request for this long. */
  public Behaviour dropIdle(@Nullable Duration after) {
    dropIdle = after;
    return this;
  }

  /** Null leaves it to the SCL file. */
  public Behaviour edition(@Nullable Edition forced) {
    edition = forced;
    return this;
  }

  public Behaviour habits(Collection<Habit> more) {
    habits.addAll(more);
    return this;
  }

  /** The entries that a buffered report control block keeps. */
  public Behaviour bufferSize(int entries) {
    bufferSize = entries;
    return this;
  }

  public Behaviour charset(@Nullable Charset charset) {
    coding = new TextCoding(charset);
    return this;
  }

  /**
   * Does not offer these services or building blocks. Throws {@link IllegalArgumentException} for
   * other names.
   */
  public Behaviour without(Collection<String> names) {
    for (String name : names) {
      if (Service.named(name) == null
          && Arrays.stream(BuildingBlock.values())
              .noneMatch(block -> block.toString().equals(name))) {
        throw new IllegalArgumentException(name + " is no service and no building block");
      }
    }
    withheld.addAll(names);
    return this;
  }

  Called called() {
    Set<ObjectIdentifier> syntaxes =
        processSyntaxOnly
            ? Set.of(Calling.PROCESS_SYNTAX)
            : version == 0
                ? Set.of(Calling.MMS_SYNTAX)
                : Set.of(Calling.MMS_SYNTAX, Calling.PROCESS_SYNTAX);
    if (password == null) {
      return new Called(address, syntaxes, null, tpduSize);
    }
    Authentication.Password expected = Authentication.Password.of(password);
    return new Called(
        address,
        syntaxes,
        given -> {
          Credentials credentials = Credentials.of(given);
          return credentials == null
              ? expected.equals(given)
              : expected.octets().equals(credentials.password());
        },
        tpduSize);
  }

  Terms terms() {
    Set<BuildingBlock> blocks = new HashSet<>(Terms.USUAL);
    if (withheld.contains("des")) {
      blocks.add(BuildingBlock.DEI);
    }
    if (UTF_8.equals(coding.charset())) {
      blocks.add(BuildingBlock.CHAR);
    }
    Terms all = Terms.client(pduSize, window, Data.MAX_NESTING);
    return new Terms(
        pduSize, window, all.nesting(), version, offered(blocks), offered(all.services()), "");
  }

  private <T> Set<T> offered(Set<T> all) {
    return all.stream()
        .filter(one -> !withheld.contains(String.valueOf(one)))
        .collect(Collectors.toSet());
  }
}
