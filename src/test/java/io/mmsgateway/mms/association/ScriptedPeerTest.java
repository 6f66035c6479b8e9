package io.mmsgateway.mms.association;

import static io.mmsgateway.testing.ScriptedDevice.tlv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.osi.Authentication;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.simulator.TestIed;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.net.NetClient;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our calling side, against octets that our own stack did not make. */
class ScriptedPeerTest {
  private static final ConfirmedRequest<Read.Response> READ =
      Read.of(List.of(ListedVariable.of(ObjectName.parse("V"))));
  private static final ConfirmedRequest<Write.Response> WRITE =
      Write.of(List.of(ListedVariable.of(ObjectName.parse("V"))), List.of(new Data.Bool(true)));

  @AutoClose private final ScriptedDevice device = new ScriptedDevice();
  private final Context loop = TestDevice.VERTX.getOrCreateContext();
  private final NetClient client = TestDevice.VERTX.createNetClient();
  private final CompletableFuture<OsiException> closed = new CompletableFuture<>();
  private final List<String> lostNotifications = new CopyOnWriteArrayList<>();
  private Association association;

  ScriptedPeerTest() throws IOException {}

  @Test
  void theHandshakeIsWhatDevicesExpect() throws IOException {
    var unused = dial(Calling.DEFAULT);
    assertThat(device.accept()).isEqualTo("11e00000000100c0010dc2020001c1020001");
    assertThat(device.confirm())
        .startsWith("0d")
        .contains("0506130100160102" + "14020002" + "33020001" + "34020001")
        .contains(
            "810400000001820400000001a423300f0201010604520100013004060251013010020103060528ca22020130040602510161")
        .contains(
            "a107060528ca220203" + "a20706052901876701a30302010c" + "a606060429018767a70302010c")
        .contains("800300fde881010582010583010a");
  }

  @Test
  void thePasswordTravelsInAcse() throws IOException {
    var unused =
        dial(Calling.DEFAULT.to(OsiAddress.DEFAULT_REMOTE, Authentication.Password.of("abc")));
    device.accept();
    assertThat(device.confirm()).contains("8a020780" + "8b03520301" + "ac058003616263");
  }

  @ParameterizedTest
  @ValueSource(strings = {"28ca220203", "28ca220205"})
  void bothApplicationContextsAreAccepted(String context) throws IOException {
    CompletableFuture<Association> dialled = dial(Calling.DEFAULT);
    device.accept();
    device.confirm();
    device.acceptWith(context, ScriptedDevice.GRANT);
    assertThat(Values.text(Wait.result(dialled).negotiated().toJson()))
        .isEqualTo(
            "{'version':1,'pduSize':1000,'window':2,'nesting':5,'buildingBlocks':['str1','str2','vnam','valt','vlis']}");
  }

  @Test
  void aGrantAboveTheProposalCountsAsTheProposal() throws IOException {
    associate(tlv("a9", "80037fffff 810164 820164 830164", tlv("a4", "800101 810305ffe0 820100")));
    assertThat(association.negotiated())
        .extracting(Negotiated::pduSize, Negotiated::window, Negotiated::nesting)
        .containsExactly(65_000, 5, 10);
  }

  @Test
  void aServerThatSpeaksSomethingElseIsToldApart() throws IOException {
    CompletableFuture<Association> dialled = dial(Calling.DEFAULT);
    device.accept();
    device.sendRaw(ScriptedDevice.ascii("HTTP/1.1 400 Bad Request\r\n"));
    assertThatThrownBy(() -> Wait.result(dialled))
        .hasMessageContaining("transport layer: not an RFC 1006 packet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a180 020101 a480 a180 850107 0000 0000 0000",
        "a1840000000e 02810101 a48107 a18104 85810107"
      })
  void indefiniteAndPaddedLengthsAreRead(String answer) throws IOException {
    CompletableFuture<Read.Response> read = requested(READ);
    device.send(answer);
    assertThat(Wait.result(read).listOfAccessResult())
        .containsExactly(new AccessResult.Success(Values.integer(7)));
  }

  @Test
  void anEmptyBitStringIsRead() throws IOException {
    CompletableFuture<Read.Response> read = requested(READ);
    device.send("a109 020101 a404 a102 8400");
    assertThat(Wait.result(read).listOfAccessResult().get(0).orThrow()).isEqualTo(TestIed.bits(""));
  }

  @Test
  void trueGoesOutAsOne() throws IOException {
    associate(ScriptedDevice.GRANT);
    var unused = request(WRITE, Wait.PATIENCE);
    assertThat(device.receive()).endsWith("a003830101");
  }

  @Test
  void answersAreMatchedByInvokeIdWhateverTheirOrder() throws IOException {
    CompletableFuture<Read.Response> first = requested(READ);
    CompletableFuture<Read.Response> second = request(READ, Wait.PATIENCE);
    device.receive();
    device.send(answer(2, 22));
    device.send(answer(1, 11));
    assertThat(Wait.result(first).listOfAccessResult().get(0).orThrow())
        .isEqualTo(Values.integer(11));
    assertThat(Wait.result(second).listOfAccessResult().get(0).orThrow())
        .isEqualTo(Values.integer(22));
  }

  @Test
  void aRejectWithoutInvokeIdFailsTheOnlyRequestAndLeavesAChangeInDoubt() throws IOException {
    CompletableFuture<Write.Response> write = requested(WRITE);
    device.send("a403850101");
    assertThat(Wait.failure(write))
        .extracting(MmsException::code, MmsException::isOutcomeUnknown)
        .containsExactly("invalid-pdu", true);
  }

  @Test
  void aRejectWithoutInvokeIdIsLaidOnNeitherOfTwoRequests() throws IOException {
    CompletableFuture<Read.Response> first = requested(READ);
    CompletableFuture<Read.Response> second = request(READ, Duration.ofMillis(300));
    device.receive();
    device.send("a403850101");
    device.send(answer(1, 11));
    assertThat(Wait.result(first).listOfAccessResult()).hasSize(1);
    assertThat(Wait.failure(second).code()).isEqualTo("timeout");
  }

  @Test
  void aRequestPastItsDeadlineIsCancelledAndItsLateAnswerGoesToNoOne() throws IOException {
    associate(ScriptedDevice.GRANT);
    assertThat(Wait.failure(request(READ, Duration.ofMillis(50))).code()).isEqualTo("timeout");
    device.receive();
    assertThat(device.receive()).isEqualTo("850101");
    CompletableFuture<Read.Response> next = request(READ, Wait.PATIENCE);
    device.receive();
    device.send(answer(1, 11));
    device.send(answer(2, 22));
    assertThat(Wait.result(next).listOfAccessResult().get(0).orThrow())
        .isEqualTo(Values.integer(22));
  }

  static Stream<Arguments> badAnswers() {
    String deep = "830101";
    for (int i = 0; i <= Data.MAX_NESTING; i++) {
      deep = tlv("a2", deep);
    }
    return Stream.of(
        Arguments.of("a109 020101 a404 a102 8300", "a406800101820103", "protocol-error"),
        Arguments.of("a107 020101 a502 8100", "a406800101820103", "protocol-error"),
        Arguments.of(
            tlv("a1", "020101", tlv("a4", tlv("a1", deep))), "a406800101820105", "protocol-error"),
        Arguments.of(
            tlv("a1", "020101", tlv("a4", tlv("a1", tlv("89", "00".repeat(1000))))),
            "a406800101850101",
            "pdu-size"));
  }

  @ParameterizedTest
  @MethodSource("badAnswers")
  void aBadAnswerIsRejectedAndCostsOnlyItsRequest(String answer, String reject, String code)
      throws IOException {
    CompletableFuture<Read.Response> read = requested(READ);
    device.send(answer);
    assertThat(device.receive()).isEqualTo(reject);
    assertThat(Wait.failure(read).code()).isEqualTo(code);
    CompletableFuture<Read.Response> next = request(READ, Wait.PATIENCE);
    device.receive();
    device.send(answer(2, 22));
    assertThat(Wait.result(next).listOfAccessResult()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "a005 020109 8200,a406800109810101",
    "a006 020109 9f7000,a406800109810101",
    "9e00,a403850100",
    "a107 020109 a402 a100,a406800109820102",
    "850105,a70a800105a105a0038a0101"
  })
  void whatWeCannotServeGetsItsProperAnswer(String pdu, String answer) throws IOException {
    associate(ScriptedDevice.GRANT);
    device.send(pdu);
    assertThat(device.receive()).isEqualTo(answer);
  }

  @Test
  void anUnreadableNotificationIsRejectedAndReported() throws IOException {
    associate(ScriptedDevice.GRANT);
    device.send("a304 a002 0500");
    assertThat(device.receive()).isEqualTo("a403840102");
    Wait.until(
        () -> assertThat(lostNotifications).singleElement().asString().contains("malformed"));
  }

  @Test
  void aStreamOfNonsenseEndsTheAssociation() throws IOException {
    associate(ScriptedDevice.GRANT);
    for (int i = 0; i < 10; i++) {
      device.send("9e00");
    }
    assertThat(Wait.result(closed)).hasMessageContaining("10 PDUs in a row");
  }

  @Test
  void reassemblyIsBoundedByOctets() throws IOException {
    associate(ScriptedDevice.GRANT);
    for (int i = 0; i < 131; i++) {
      device.sendTpdu("02f000" + "00".repeat(1000));
    }
    assertThat(Wait.result(closed)).hasMessageContaining("oversized message exceeds 130536 octets");
  }

  @Test
  void closingConcludesAndThenReleases() throws IOException {
    associate(ScriptedDevice.GRANT);
    CompletableFuture<Void> closing = onLoop(association::close);
    assertThat(device.receive()).isEqualTo("8b00");
    device.send("8c00");
    assertThat(device.message()).isEqualTo("0910c10e610c300a020101a0056203800100");
    device.sendTpdu("02f080 0a0dc10b61093007020101a0026300");
    Wait.result(closing);
    assertThat(Wait.result(closed)).hasMessageContaining("released");
  }

  @Test
  void aRefusedConcludeIsFollowedByAnAbort() throws IOException {
    associate(ScriptedDevice.GRANT);
    var unused = onLoop(association::close);
    device.receive();
    device.send("ad05a003890101");
    assertThat(device.message()).startsWith("19").endsWith("6403800100");
  }

  private static String answer(int invokeId, int value) {
    return "a10a 0201%02x a405 a103 8501%02x".formatted(invokeId, value);
  }

  private <R extends ConfirmedResponse> CompletableFuture<R> requested(ConfirmedRequest<R> request)
      throws IOException {
    associate(ScriptedDevice.GRANT);
    CompletableFuture<R> answer = request(request, Wait.PATIENCE);
    device.receive();
    return answer;
  }

  private <R extends ConfirmedResponse> CompletableFuture<R> request(
      ConfirmedRequest<R> request, Duration timeout) {
    return onLoop(() -> association.request(request, timeout));
  }

  private void associate(String grant) throws IOException {
    CompletableFuture<Association> dialled = dial(Calling.DEFAULT);
    device.associate(grant);
    association = Wait.result(dialled);
  }

  private CompletableFuture<Association> dial(Calling calling) {
    Association.Listener listener =
        new Association.Listener() {
          @Override
          public void onClosed(OsiException cause, boolean orderly) {
            closed.complete(cause);
          }

          @Override
          public void onUnconfirmedLost(String reason) {
            lostNotifications.add(reason);
          }
        };
    return onLoop(
        () ->
            new Dialer(
                    "127.0.0.1",
                    device.port(),
                    calling,
                    Terms.client(65_000, 5, 10),
                    false,
                    TextCoding.DEFAULT,
                    Wait.PATIENCE)
                .dial(TestDevice.VERTX, client, listener));
  }

  private <T> CompletableFuture<T> onLoop(Supplier<Future<T>> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    loop.runOnContext(
        unused -> work.get().onSuccess(result::complete).onFailure(result::completeExceptionally));
    return result;
  }
}
