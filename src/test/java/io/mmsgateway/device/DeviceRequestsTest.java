package io.mmsgateway.device;

import static io.mmsgateway.testing.ScriptedDevice.ber;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the gateway answers when a device asks, judged by octets that our stack did not make. */
class DeviceRequestsTest {
  private static final String OUT_OF_SEQUENCE = "a2(8001%02x a2(a0(840101)))";

  @TempDir Path directory;
  @AutoClose private final ScriptedDevice device = new ScriptedDevice();
  @AutoClose private Rig rig;

  DeviceRequestsTest() throws IOException {}

  @BeforeEach
  void connect() throws IOException {
    Files.writeString(directory.resolve("public"), "abc");
    Files.writeString(directory.resolve("secret"), "xyz");
    rig =
        new Rig(
            device.port(),
            "writable: true",
            "timeout: 2s",
            "heartbeat: 1h",
            "files: {serve: {PUB: '"
                + directory.resolve("public")
                + "'}, accept: {IN: '"
                + directory.resolve("in")
                + "'}}");
    device.associate(ScriptedDevice.GRANT);
    exchange("a0(020101 8200)", "a1(020101 a2(80('v') 81('m') 82('r')))");
    rig.awaitState("connected");
  }

  @Test
  void onlyWhatTheConfigurationNamesIsServed() throws IOException {
    for (String name :
        List.of(
            directory.resolve("secret").toString(),
            directory.resolve("public").toString(),
            "../secret",
            "public",
            "IN")) {
      ask("a0(020101 bf48(a0(19('" + name + "')) 810100))", "a2(800101 a2(a0(8b0107)))");
      ask("a0(020101 bf20(80('D') 820100 a4(19('" + name + "'))))", "a2(800101 a2(a0(8b0107)))");
    }
    ask("a0(020101 bf21(80('D') a1(19('PUB'))))", "a2(800101 a2(a0(8b0107)))");
    device.send(ber("a0(020102 bf48(a0(19('PUB')) 810101))"));
    assertThat(device.receive()).contains(ber("800101") + "a1").contains("800103");
    ask("a0(020103 9f490101)", "a1(020103 bf49(80('bc') 810100))");
    ask("a0(020104 9f4a0101)", "a1(020104 9f4a00)");
    ask("a0(020105 9f490101)", "a2(800105 a2(a0(800104)))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a0(020107 bf4c(19('PUB'))) | a4(800107 810101)",
        "a0(020107 bf4d()) | a4(800107 810101)",
        "a0(020107 30(a1(a0(80('S')))) 9f490101) | a4(800107 810102)",
        "a0(020107 9b('D')) | a2(800107 a2(a0(840101)))"
      })
  void anythingElseGetsItsProperRefusal(String request, String answer) throws IOException {
    ask(request, answer);
  }

  @Test
  void aSegmentAfterTheLastIsOutOfSequence() throws IOException {
    CompletableFuture<Void> job = download("ab");
    ask("a0(020101 9b('D'))", "a1(020101 bb(80('ab') 810100))");
    ask("a0(020102 9b('D'))", OUT_OF_SEQUENCE.formatted(2));
    ask("a0(020103 bc(80('D')))", "a1(020103 9c00)");
    Wait.result(job);
  }

  @Test
  void anEndBeforeTheLastSegmentCountsAsDiscardedAndThePartIsDeleted() throws IOException {
    CompletableFuture<Void> job = download("x".repeat(1500));
    ask("a0(020101 9b('D'))", "a1(020101 bb(80('" + "x".repeat(968) + "')))");
    ask("a0(020102 bc(80('D')))", "a1(020102 9c00)");
    exchange("a0(020103 9f24('D'))", "a1(020103 9f2400)");
    assertThat(Wait.failure(job))
        .extracting(MmsException::code, MmsException::isOutcomeUnknown)
        .containsExactly("domain-transfer-problem", false);
  }

  @Test
  void aDiscardGivesTheDevicesReason() throws IOException {
    CompletableFuture<Void> job = download("ab");
    ask("a0(020101 bc(80('D') a1(a0(830101))))", "a1(020101 9c00)");
    assertThat(Wait.failure(job).code()).isEqualTo("memory-unavailable");
  }

  @Test
  void aDeviceThatFallsSilentAfterTheLastSegmentLeavesTheOutcomeUnknown() throws IOException {
    CompletableFuture<Void> job = download("ab");
    ask("a0(020101 9b('D'))", "a1(020101 bb(80('ab') 810100))");
    assertThat(Wait.failure(job))
        .extracting(MmsException::code, MmsException::isOutcomeUnknown)
        .containsExactly("timeout", true);
    assertThat(device.message()).as("an abort").startsWith("19");
  }

  @Test
  void anUploadThatFailsLeavesTheLocalFileAlone() throws IOException {
    Files.writeString(directory.resolve("in"), "old");
    device.send(ber("a0(020101 bf21(80('D') a1(19('IN'))))"));
    exchange("a0(020102 9d('D'))", "a1(020102 bd(800105 a1()))");
    exchange("a0(020103 9e0105)", "a1(020103 be(80('new')))");
    exchange("a0(020104 9e0105)", "a2(800104 a2(a0(830100)))");
    exchange("a0(020105 9f1f0105)", "a1(020105 9f1f00)");
    assertThat(device.receive()).isEqualTo(ber("a2(800101 a2(a0(830100)))"));
    assertThat(directory.resolve("in")).hasContent("old");
    assertThat(directory).isDirectoryNotContaining("glob:**.part");
  }

  private CompletableFuture<Void> download(String content) throws IOException {
    Iterator<Octets> pieces = List.of(Octets.of(content.getBytes(UTF_8)), Octets.EMPTY).iterator();
    CompletableFuture<Void> job =
        rig.device
            .transfers()
            .downloadDomain(
                new InitiateDownloadSequence.Request("D", List.of(), false),
                false,
                () -> CompletableFuture.completedFuture(pieces.next()),
                null);
    exchange("a0(020102 ba(80('D') a1() 820100))", "a1(020102 9a00)");
    return job;
  }

  private void ask(String request, String answer) throws IOException {
    device.send(ber(request));
    assertThat(device.receive()).isEqualTo(ber(answer));
  }

  private void exchange(String request, String answer) throws IOException {
    assertThat(device.receive()).isEqualTo(ber(request));
    device.send(ber(answer));
  }
}
