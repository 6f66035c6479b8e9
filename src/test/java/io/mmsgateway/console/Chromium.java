package io.mmsgateway.console;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import io.mmsgateway.testing.Outside;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The system's Chromium, headless, which can reach only loopback. */
final class Chromium implements AutoCloseable {
  /** Leads to loopback, but unlike localhost it is no secure context, as in a plant on HTTP. */
  static final String PLANT_HOST = "gateway.test";

  private final Playwright playwright;
  private final Browser browser;

  Chromium() {
    Path program = Path.of(Outside.program("chromium"));
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program)
                    .setArgs(
                        List.of(
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--no-proxy-server",
                            "--host-resolver-rules=MAP "
                                + PLANT_HOST
                                + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
  }

  Tab open(String host, int port) {
    return new Tab(
        browser.newContext(
            new Browser.NewContextOptions().setViewportSize(1280, 900).setLocale("en-GB")),
        "http://" + host + ":" + port);
  }

  @Override
  public void close() {
    playwright.close();
  }
}
