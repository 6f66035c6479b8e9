package io.mmsgateway.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/console.md. It runs only when it is named. */
class TreeBenchmark {
  /** Each time runs from an action to the end of the frame that shows it. */
  private static final String MEASURE =
      """
      async () => {
        const tree = document.querySelector("[role=tree]");
        const search = document.querySelector("[type=search]");
        const frame = () => new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
        const timed = async (act, shown) => {
          const start = performance.now();
          act();
          do await frame(); while (!shown() && performance.now() - start < 60000);
          if (!shown()) throw new Error("nothing changed after " + act);
          return Math.round(performance.now() - start);
        };
        const names = () => [...tree.querySelectorAll("[role=treeitem]")].map((row) => row.dataset.name).join();
        const repeated = async (act) => {
          const times = [];
          for (let i = 1; i <= 21; i++) {
            const before = names();
            times.push(await timed(() => act(i), () => names() !== before));
          }
          times.sort((one, other) => one - other);
          return `median ${times[10]} ms, worst ${times[20]} ms`;
        };
        const open = await timed(() => tree.querySelector("[data-name=Big]").click(), () => names().includes("Big/"));
        const listing = performance.getEntriesByType("resource").find(({ name }) => name.endsWith("domain=Big"));
        return [
          `open: ${open} ms, of which the listing ${Math.round(listing.duration)} ms`,
          `scroll: ${await repeated((i) => (tree.scrollTop = (tree.scrollHeight * i) / 22))}`,
          `End and Home: ${await repeated((i) => tree.dispatchEvent(new KeyboardEvent("keydown", { key: i % 2 ? "End" : "Home" })))}`,
          `search: ${await repeated((i) => { search.value = `tag${i}`; search.dispatchEvent(new Event("input")); })}`,
          `rows in the page: ${names().split(",").length}`,
        ].join("\\n");
      }
      """;

  @Test
  void aHundredThousandNamesInOneDomain(@TempDir Path directory) throws IOException {
    try (TestDevice device = new TestDevice().stopRecording();
        Chromium chromium = new Chromium()) {
      device.addNumbered("Big/Tag", 100_000);
      device.addNumbered("Small/Tag", 1);
      String yaml =
          "mqtt: {embedded-port: %d}\ndevices: {d: {host: 127.0.0.1, port: %d}}\n"
              .formatted(Outside.freePort(), device.port());
      try (RunningGateway gateway = RunningGateway.start(directory, yaml);
          Tab tab = chromium.open("127.0.0.1", gateway.http().port())) {
        gateway.http().awaitState("d", "connected");
        tab.go("devices/d");
        assertThat(tab.node("Big")).isVisible();
        System.out.println(tab.page.evaluate(MEASURE));
        assertThat(tab.node("Big/Tag21").locator(".value")).hasText("21");
        tab.leave();
      }
    }
  }
}
