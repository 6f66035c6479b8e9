package io.mmsgateway.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.file.ObtainFile;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console with keys, over plain HTTP, before devices that a test bends. */
class ConsolePlantIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String ODD_NAME = "Odd/\"a\", ${b} #c%";

  private static final TypeDescription CONTROLLER =
      Values.structure(
          "CO",
          Values.structure("Pos", Values.structure("SBO", new TypeDescription.VisibleString(-65))),
          "ST",
          Values.structure("Loc", Values.INT));

  @TempDir static Path directory;
  @AutoClose static TestDevice oven;
  @AutoClose static TestDevice marked;
  @AutoClose static TestDevice frail;
  @AutoClose static RunningGateway gateway;
  @AutoClose static Chromium chromium;
  static Tab tab;

  @BeforeAll
  static void start() throws IOException {
    chromium = new Chromium();
    oven =
        new TestDevice()
            .withDemoPlant()
            .add("Odd/Counter", new TypeDescription.Unsigned(64), "18446744073709551615")
            .add(
                "Odd/Pair",
                Values.structure("on", new TypeDescription.Bool(), "gain", Values.FLOAT),
                "{'on':false,'gain':1}")
            .add(ODD_NAME, Values.INT, "1")
            .addFlat(
                "LD/MMXU1$MX$Hz",
                Values.structure(
                    "mag",
                    Values.structure("f", Values.FLOAT),
                    "q",
                    new TypeDescription.BitField(-13),
                    "t",
                    new TypeDescription.Utc()),
                "{'mag':{'f':49.9},'q':'0100000000000','t':'2026-01-02T03:04:05Z'}")
            .addFlat("LD/CSWI1", CONTROLLER, "{'CO':{'Pos':{'SBO':''}},'ST':{'Loc':1}}")
            .add("LD/CSWI2", CONTROLLER, "{'CO':{'Pos':{'SBO':''}},'ST':{'Loc':1}}")
            .add("LD/CSWI2$CO", Values.INT, "0")
            .addCondition("Minor", 100)
            .addCondition("Major", 3);
    oven.addNumbered("Many/V", 5000);
    marked =
        new TestDevice()
            .add(MARKUP + "/" + MARKUP, new TypeDescription.VisibleString(-64), "'" + MARKUP + "'")
            .add(MARKUP + "/<a href=x.html>", Values.INT, "0")
            .addList(MARKUP, MARKUP + "/" + MARKUP)
            .addCondition(MARKUP, 1);
    marked.bend(
        Identify.Request.class,
        (request, usual) ->
            Future.succeededFuture(new Identify.Response(MARKUP, MARKUP, MARKUP, null)));
    frail = new TestDevice().add("Level", Values.INT, "7");
    gateway =
        RunningGateway.start(
            directory,
            """
            instance: edge-1
            auth:
              api-keys:
                - {name: vera, key: viewer-0123456789abcdef, role: viewer}
                - {name: otto, key: operator-0123456789abcdef, role: operator}
                - {name: enid, key: engineer-0123456789abcdef, role: engineer}
            mqtt: {url: "tcp://127.0.0.1:%d"}
            devices:
              oven: {host: 127.0.0.1, port: %d, writable: true, events: [Minor, Major]}
              some: {host: 127.0.0.1, port: %2$d, writable: [Recipe/Minutes, Minor], events: [Minor, Major]}
              marked: {host: 127.0.0.1, port: %d, writable: true, events: ["%s"]}
              frail: {host: 127.0.0.1, port: %d, writable: true}
              absent: {host: 127.0.0.1, port: %d}
            """
                .formatted(
                    Outside.freePort(),
                    oven.port(),
                    marked.port(),
                    MARKUP,
                    frail.port(),
                    Outside.freePort()));
    Wait.until(
        () ->
            assertThat(gateway.process().err())
                .contains(
                    "oven is connected",
                    "some is connected",
                    "marked is connected",
                    "frail is connected"));
    oven.raise("Minor", true);
    oven.raise("Major", true);
    tab = chromium.open(Chromium.PLANT_HOST, gateway.http().port());
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    assertThat(tab.requests).noneMatch(request -> request.url().contains("0123456789abcdef"));
    tab.leave();
  }

  @Test
  void signsInShowsWhatIsDownAndSignsOut() {
    signIn("wrong", "");
    assertThat(tab.page.getByText("does not take this key")).isVisible();
    tab.enter("API key", "viewer-0123456789abcdef");
    assertThat(tab.page.locator("header")).containsText("vera (viewer)");
    tab.page.reload();
    assertThat(tab.region("Broker")).containsText(Pattern.compile("Not connected.+"));
    assertThat(tab.region("Outbox")).containsText(Pattern.compile("[1-9]\\d* waiting0 dropped"));
    assertThat(tab.region("Gateway")).containsText(Pattern.compile("edge-1Version \\d"));
    assertThat(tab.row("Devices", "").first())
        .containsText(Pattern.compile("absent.*disconnected.*TCP:.*Try: .+"));
    assertThat(tab.page.evaluate("() => localStorage.length + document.cookie.length"))
        .isEqualTo(0);
    tab.button("Sign out").click();
    assertThat(tab.button("Sign in")).isVisible();
    assertThat(tab.page.evaluate("() => sessionStorage.length")).isEqualTo(0);
  }

  @Test
  void aViewerIsOfferedNoChangeAndNoContent() {
    signIn("viewer", "devices/oven");
    tab.choose("Oven/Setpoint");
    assertThat(tab.region("Variable")).containsText("The role viewer only reads");
    for (String[] place :
        new String[][] {
          {"alarms", "Major"},
          {"blocks", "in service"},
          {"programs", "idle"},
          {"files", "MANUAL.TXT"},
          {"domains", "in use"}
        }) {
      tab.go("devices/oven/" + place[0]);
      assertThat(tab.page.locator("main")).containsText(place[1]);
      assertThat(tab.page.locator("main button").allTextContents()).isSubsetOf("Pause", "List");
    }
  }

  @Test
  void onlyWhatWritableAllowsIsOfferedAndAlarmsGoBySeverity() {
    signIn("engineer", "devices/some");
    tab.choose("Recipe/Minutes");
    assertThat(tab.button("Write…")).isVisible();
    tab.choose("Recipe/Name");
    assertThat(tab.region("Variable")).containsText("writable setting does not allow it");
    assertThat(tab.button("Write…")).hasCount(0);
    tab.go("devices/some/alarms");
    assertThat(tab.row("Alarms", "")).containsText(new String[] {"Major", "Minor"});
    assertThat(tab.button("Acknowledge Minor on some")).isVisible();
    assertThat(tab.button("Acknowledge Major on some")).hasCount(0);
    tab.go("devices/some/files");
    assertThat(tab.row("Files", "MANUAL.TXT").locator("button")).hasText("Save");
  }

  @Test
  void writesEveryDigitAndOnlyOnce() {
    signIn("operator", "devices/oven");
    tab.choose("Odd/Counter");
    assertThat(tab.node("Odd/Counter")).containsText("18446744073709551615");
    tab.enter("New value", "18446744073709551616");
    assertThat(tab.region("Variable")).containsText("Expected a whole number");
    tab.enter("New value", "18446744073709551613");
    assertThat(tab.dialog()).containsText("18446744073709551615");
    oven.forgetRequests();
    // Both clicks come before the page can be drawn again.
    tab.button("Write").evaluate("button => { button.click(); button.click(); }");
    tab.dismiss("took the value");
    assertThat(oven.get("Odd/Counter")).isEqualTo("18446744073709551613");
    assertThat(oven.requests(Write.Request.class)).hasSize(1);
    assertThat(changes())
        .singleElement()
        .matches(put -> put.headers().get("idempotency-key").length() == 32);

    tab.choose("Odd/Pair");
    tab.page.getByLabel("New value .on").selectOption("true");
    tab.enter("New value .gain", "16777217");
    assertThat(tab.dialog()).containsText("holds fewer digits");
    tab.confirm("Write", "took the value", "{on: false, gain: 1.0}", "{on: true, gain: 16777217}");
    assertThat(oven.get("Odd/Pair")).startsWith("{'on':true,'gain':1");
  }

  @Test
  void tellsOfAnUnknownOutcomeAndMarksWhatIsStale() {
    frail.bend(Write.Request.class, (request, usual) -> Promise.<Write.Response>promise().future());
    signIn("operator", "devices/frail");
    tab.node("Level").click();
    assertThat(tab.node("Level")).containsText("7");
    tab.enter("New value", "8");
    tab.button("Write").dblclick();
    Wait.until(() -> assertThat(frail.requests(Write.Request.class)).hasSize(1));
    tab.press("Escape", "Escape");
    frail.switchOff();
    tab.dismiss("The outcome is unknown");
    assertThat(tab.node("Level")).containsText("7stale");
    assertThat(changes()).hasSize(1);
    tab.go("devices/frail/alarms");
    assertThat(tab.row("Feed", "association-lost")).containsText("gap");
  }

  @Test
  void resumesTheFeedAfterTheTabWasHidden() {
    signIn("viewer", "devices/oven/alarms");
    assertThat(tab.row("Feed", "Major is active")).isVisible();
    oven.report("Oven/Batch");
    assertThat(tab.row("Feed", "Oven/BatchCount")).hasCount(1);
    setHidden(true);
    oven.report("Oven/Batch");
    Wait.until(
        () ->
            assertThat(
                    gateway
                        .http()
                        .send(
                            gateway
                                .http()
                                .request("oven/notifications?kind=report")
                                .header("X-API-Key", "viewer-0123456789abcdef"))
                        .ok()
                        .get("notifications"))
                .hasSize(2));
    setHidden(false);
    assertThat(tab.row("Feed", "Oven/BatchCount")).hasCount(2);
    assertThat(tab.requests).anyMatch(request -> request.headers().containsKey("last-event-id"));
  }

  @Test
  void drawsAndReadsOnlyTheRowsInView() {
    signIn("viewer", "devices/oven");
    tab.node("Many").click();
    assertThat(tab.node("Many")).containsText("5,000 names");
    tab.press("End");
    assertThat(tab.node("Many/V999").locator(".value")).hasText("999");
    assertThat(tab.page.getByRole(AriaRole.TREEITEM).count()).isLessThan(30);
    assertThat(tab.requests)
        .filteredOn(request -> request.url().endsWith("/read"))
        .allMatch(request -> Values.json(request.postData()).get("variables").size() < 30);
  }

  @Test
  void aCopiedSelectionPassesCheckAndImport() throws IOException {
    signIn("viewer", "devices/oven");
    tab.page.getByLabel("Search names").fill("odd/");
    assertThat(tab.page.getByText("3 found", new Page.GetByTextOptions().setExact(true)))
        .isVisible();
    tab.button("Select all").click();
    Files.writeString(
        directory.resolve("polls.yaml"),
        "devices:\n  oven:\n    host: 127.0.0.1\n" + copied("Copy as polls"));
    Files.writeString(directory.resolve("tags.csv"), copied("Copy as CSV"));
    try (Child check = Child.gateway(directory, "check", "--config", "polls.yaml");
        Child imported = Child.gateway(directory, "import", "tags.csv", "--host", "127.0.0.1")) {
      assertThat(check.exit()).as(check.err()).isZero();
      assertThat(imported.exit()).as(imported.err()).isZero();
      assertThat(polled(Files.readString(directory.resolve("polls.yaml"))))
          .containsExactlyInAnyOrder("Odd/Counter", "Odd/Pair", ODD_NAME);
      assertThat(polled(imported.out())).containsExactlyInAnyOrder("Odd/Counter", "Odd/Pair");
    }
  }

  @Test
  void marksABadQualityAndAFailedRead() {
    signIn("viewer", "devices/oven");
    tab.choose("LD/MMXU1.Hz[MX]");
    assertThat(tab.node("LD/MMXU1.Hz[MX]")).containsText("49.9bad");
    assertThat(tab.node("LD/MMXU1.Hz[MX]").locator(".fault")).isVisible();
    oven.bend(
        Read.Request.class,
        (request, usual) ->
            TestDevice.variables(request.variableAccessSpecification()).equals(List.of("Uptime"))
                ? Future.succeededFuture(
                    new Read.Response(
                        null,
                        List.of(new AccessResult.Failure(DataAccessError.TEMPORARILY_UNAVAILABLE))))
                : usual.get());
    tab.choose("Uptime");
    assertThat(tab.node("Uptime")).containsText("temporarily-unavailable");
  }

  @Test
  void browsingSelectsNoControl() {
    signIn("engineer", "devices/oven");
    tab.choose("LD/CSWI1.Loc[ST]");
    tab.page.getByLabel("Search names").fill("CSWI");
    assertThat(tab.node("LD/CSWI1.Loc[ST]").locator(".value")).hasText("1");
    for (String name : List.of("LD/CSWI1.Pos[CO]", "LD/CSWI1.Pos.SBO[CO]", "LD/CSWI2")) {
      assertThat(tab.node(name)).containsText("not read");
    }
    assertThat(
            oven.requests(Read.Request.class).stream()
                .flatMap(read -> TestDevice.variables(read.variableAccessSpecification()).stream())
                .filter(name -> name.contains("CSWI"))
                .toList())
        .isNotEmpty()
        .allMatch(name -> name.contains("ST"));
  }

  @Test
  void showsTheProgressOfATransferAndStopsIt() {
    marked.bend(
        ObtainFile.Request.class,
        (request, usual) -> Promise.<ObtainFile.Response>promise().future());
    signIn("engineer", "devices/marked/files");
    tab.page
        .getByLabel("Local file")
        .setInputFiles(new FilePayload("BIG", "text/plain", new byte[1000]));
    tab.button("Send…").click();
    tab.button("Send").click();
    assertThat(tab.role(AriaRole.PROGRESSBAR, "Transfer")).hasAttribute("value", "1000");
    tab.button("Stop the transfer").press("Enter");
    tab.dismiss("The outcome is unknown");
  }

  @Test
  void markupFromADeviceStaysText() {
    signIn("operator", "");
    assertIsText(tab.row("Devices", "marked"));
    tab.go("devices/marked");
    tab.node(MARKUP + "/" + MARKUP).click();
    assertIsText(tab.node(MARKUP + "/" + MARKUP).locator(".value"));
    assertThat(tab.node(MARKUP + "/<a href=x.html>")).containsText("cannot be addressed");
    tab.enter("New value", "<script>alert(2)</script>");
    assertIsText(tab.dialog());
    tab.confirm("Write", "took the value", MARKUP, MARKUP, "<script>alert(2)</script>");
    assertThat(marked.get(MARKUP + "/" + MARKUP)).isEqualTo("'<script>alert(2)</script>'");
    tab.go("devices/marked/alarms");
    marked.raise(MARKUP, true);
    marked.report(MARKUP);
    assertIsText(tab.row("Alarms", ""));
    assertIsText(tab.row("Feed", "alert(2)"));
    tab.go("devices/marked/domains");
    assertIsText(tab.row("Domains", ""));
  }

  private static List<String> polled(String yaml) {
    return GatewayConfig.parse(yaml, "copied", Map.of())
        .devices()
        .get(0)
        .polls()
        .get(0)
        .variables()
        .stream()
        .map(Variable::spelling)
        .toList();
  }

  private static void assertIsText(Locator place) {
    assertThat(place).containsText(MARKUP);
    assertThat(tab.page.locator("body :is(img, script)")).hasCount(0);
  }

  private static void signIn(String role, String place) {
    tab.go(place);
    tab.enter("API key", role + "-0123456789abcdef");
  }

  private static List<Request> changes() {
    return tab.requests.stream().filter(request -> request.method().equals("PUT")).toList();
  }

  private static void setHidden(boolean hidden) {
    tab.page.evaluate(
        "value => { Object.defineProperty(document, 'hidden', {value, configurable: true});"
            + " document.dispatchEvent(new Event('visibilitychange')); }",
        hidden);
  }

  /** By way of the clipboard, which this origin has no navigator.clipboard for. */
  private static String copied(String button) {
    assertThat(tab.page.evaluate("() => isSecureContext")).isEqualTo(false);
    tab.button(button).click();
    assertThat(tab.dialog()).containsText("Copied.");
    Locator area = tab.dialog().locator("textarea");
    area.evaluate("area => Object.assign(area, {readOnly: false, value: ''})");
    area.press("ControlOrMeta+v");
    String text = area.inputValue();
    tab.dismiss("Copied.");
    return text;
  }
}
