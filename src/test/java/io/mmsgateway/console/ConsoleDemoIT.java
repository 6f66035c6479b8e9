package io.mmsgateway.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console against the demo. */
class ConsoleDemoIT {
  @TempDir static Path directory;
  @AutoClose static Child demo;
  @AutoClose static Chromium chromium;
  static Http http;
  static Tab tab;

  @BeforeAll
  static void start() {
    http = new Http(Outside.freePort());
    demo =
        Child.gateway(
            directory, "demo", "--port", "" + http.port(), "--mqtt-port", "" + Outside.freePort());
    chromium = new Chromium();
    tab = chromium.open("127.0.0.1", http.port());
    Wait.until(
        () ->
            assertThat(demo.out())
                .contains("The console is at http://127.0.0.1:" + http.port() + "/ "));
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    tab.leave();
  }

  /** So that it removes its data. */
  @AfterAll
  static void stop() {
    demo.stop();
  }

  @Test
  void browsesWatchesPlotsAndWrites() {
    tab.go("");
    assertThat(tab.region("Broker")).containsText("Connected");
    assertThat(tab.row("Devices", "oven-1"))
        .containsText(Pattern.compile("connected.* ms\\d of 2 associations"));
    tab.role(AriaRole.LINK, "oven-1").click();
    tab.node("Oven").click();
    Locator temperature = tab.node("Oven/Temperature").locator(".value");
    assertThat(temperature).not().hasText(temperature.textContent());
    assertThat(tab.node("Oven/Temperature")).not().containsText("good");
    assertThat(tab.requests).noneMatch(request -> request.url().contains("domain=Recipe"));

    tab.node("Oven/Temperature").click();
    tab.button("Plot").click();
    assertThat(tab.role(AriaRole.FIGURE, "Trend"))
        .containsText(Pattern.compile("Oven/Temperature\\d+\\.\\d"));
    assertThat(tab.page.locator(".trend canvas")).isVisible();

    tab.node("Oven/Zones").locator(".twisty").click();
    tab.node("Oven/Zones[1]").locator(".twisty").click();
    tab.node("Oven/Zones[1].setpoint").click();
    tab.enter("New value", "181,5");
    assertThat(tab.region("Variable")).containsText("Expected a number");
    tab.enter("New value", "181.5");
    tab.confirm("Write", "took the value", "oven-1", "Oven/Zones[1].setpoint", "180.0", "181.5");
    assertThat(tab.node("Oven/Zones[1].setpoint")).containsText("181.5");
    assertThat(value("Oven/Zones[1].setpoint")).isEqualTo("181.5");
  }

  @Test
  void writesByKeyboardAlone() {
    tab.go("");
    assertThat(tab.row("Devices", "oven-1")).isVisible();
    tabTo(tab.role(AriaRole.LINK, "oven-1"));
    tab.press("Enter");
    assertThat(tab.node("Recipe")).isVisible();
    tabTo(tab.role(AriaRole.TREE, "Variables"));
    tab.press("ArrowDown", "ArrowDown", "ArrowRight");
    assertThat(tab.node("Recipe/Minutes")).containsText("40");
    tab.press("ArrowRight", "Space");
    assertThat(tab.node("Recipe/Minutes")).hasAttribute("aria-selected", "true");
    assertThat(tab.page.getByLabel("New value")).isVisible();
    tab.press("Enter", "4", "5", "Enter");
    assertThat(tab.button("Cancel")).isFocused();
    tab.press("Enter");
    assertThat(tab.page.getByLabel("New value")).isFocused();
    assertThat(value("Recipe/Minutes")).isEqualTo("40");
    tab.press("Enter");
    assertThat(tab.button("Cancel")).isFocused();
    tab.press("Tab", "Enter");
    assertThat(tab.button("Close")).isFocused();
    tab.press("Enter", "Escape");
    assertThat(tab.role(AriaRole.TREE, "Variables")).isFocused();
    assertThat(value("Recipe/Minutes")).isEqualTo("45");
  }

  @Test
  void changesASetpointOnTheFaceplateAndAcknowledgesTheAlarm() {
    tab.go("devices/oven-1/blocks");
    assertThat(tab.region("Faceplate"))
        .containsText(Pattern.compile("TIC101.*in service.*Process value\\d+.* degC"));
    tab.enter("New setpoint", "300");
    tab.confirm("Write", "took the value", "oven-1", "TIC101/C_ASP", "180.0", "300");
    assertThat(tab.role(AriaRole.GROUP, "Setpoint")).containsText("300.0 degC");
    assertThat(tab.region("Faceplate")).containsText("alarm: high");

    tab.go("alarms");
    tab.button("Acknowledge Oven/OverTemperature on oven-1").click();
    tab.confirm("Acknowledge", "It is acknowledged", "oven-1", "Oven/OverTemperature");
    assertThat(tab.row("Alarms", "Oven/OverTemperature")).containsText("yes");
    assertThat(http.get("oven-1/alarms").ok().at("/alarms/0/acknowledged").asBoolean()).isTrue();
    assertThat(tab.row("Feed", "Oven/OverTemperature is active").first()).isVisible();
    assertThat(tab.row("Feed", "Oven/BatchCount").first()).containsText("report");
  }

  @Test
  void runsAProgramAndReadsAJournal() throws IOException {
    tab.go("devices/oven-1/programs");
    tab.page.getByLabel("Argument for Bake").fill("rye");
    assertThat(tab.button("Stop Bake")).hasCount(0);
    tab.button("Start Bake").click();
    tab.confirm("Start", "has done it", "oven-1", "Bake", "idle", "running", "rye");
    assertThat(tab.row("Programs", "Bake")).containsText(Pattern.compile("running.*rye.*Stop"));
    assertThat(value("Oven/Baking")).isEqualTo("true");

    tab.go("devices/oven-1/journals");
    assertThat(tab.row("Entries", "The oven was switched on")).isVisible();
    assertThat(new String(tab.save("Save as CSV"), UTF_8)).contains("The oven was switched on");
    tab.page.getByLabel("To (UTC)").fill("2001-01-01T00:00");
    tab.button("Read").click();
    assertThat(tab.page.getByText("There are no entries")).isVisible();
  }

  @Test
  void transfersAFileAndADomainBothWays() throws IOException {
    byte[] content = new byte[200_000];
    new Random(1).nextBytes(content);
    for (String kind : new String[] {"files", "domains"}) {
      tab.go("devices/oven-1/" + kind);
      assertThat(tab.page.locator("[aria-current]").last())
          .hasAttribute("href", "#/devices/oven-1/" + kind);
      tab.page
          .getByLabel("Local file")
          .setInputFiles(new FilePayload("Tool", "text/plain", content));
      tab.button("Send…").click();
      tab.confirm("Send", "The device has", "oven-1", "Tool", "200,000 bytes");
      assertThat(tab.save("Save Tool")).isEqualTo(content);
      tab.button("Delete Tool").click();
      tab.confirm("Delete", "is deleted", "oven-1", "Tool");
      assertThat(tab.button("Save Tool")).hasCount(0);
    }
  }

  @Test
  void showsARelayAsATreeAndOpensItsBreaker() {
    tab.go("devices/relay-1");
    tab.node("RelayLD0/CSWI1").click();
    assertThat(tab.node("RelayLD0/CSWI1.Pos[ST]")).containsText("ongood");
    assertThat(tab.node("RelayLD0/CSWI1.Pos[CO]")).containsText("not read");
    assertThat(tab.requests)
        .filteredOn(request -> request.url().endsWith("/read"))
        .isNotEmpty()
        .noneMatch(request -> request.postData().matches(".*(\\[CO]|CSWI1\").*"));

    tab.go("devices/relay-1/controls");
    tab.page.getByLabel("New value").selectOption("off (open)");
    tab.button("Operate…").click();
    tab.confirm("Operate", "has completed", "relay-1", "RelayLD0/CSWI1.Pos", "on", "off (open)");
    assertThat(tab.region("Status and operation")).containsText("Statusoff");
  }

  @Test
  void servesThePagesUnderItsPolicyAndToALinkFromElsewhere() {
    Http.Reply page =
        http.send(
            http.request("/")
                .headers("Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document"));
    assertThat(page.status()).isEqualTo(200);
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "frame-ancestors 'none'", "require-trusted-types-for")
        .doesNotContain("unsafe");
    assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(http.send(http.request("/").header("If-None-Match", page.header("ETag"))).status())
        .isEqualTo(304);
    assertThat(http.get("/console/").header("Location")).isEqualTo("../");
    http.get("/console/index.html").problem(404, "not-found");
    http.get("/console/nothing.js").problem(404, "not-found");
    http.post("/", "{}").problem(405, "method-not-allowed");
    tab.go("nowhere/%");
    assertThat(tab.role(AriaRole.HEADING, "Overview")).isVisible();
  }

  private static void tabTo(Locator target) {
    for (int presses = 0;
        presses < 20 && !target.evaluate("e => e === document.activeElement").equals(true);
        presses++) {
      tab.press("Tab");
    }
    assertThat(target).isFocused();
  }

  private static String value(String variable) {
    return http.get("oven-1/variables/" + variable).ok().get("value").asText();
  }
}
