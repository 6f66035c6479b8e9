package io.mmsgateway.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;

/** The console in a tab. A page error, a breach of its policy or a foreign request is a fault. */
final class Tab implements AutoCloseable {
  final Page page;
  final List<Request> requests = new ArrayList<>();

  private final String origin;
  private final List<String> faults = new ArrayList<>();

  Tab(BrowserContext context, String origin) {
    this.origin = origin;
    PlaywrightAssertions.setDefaultAssertionTimeout((double) Wait.PATIENCE.toMillis());
    context.addInitScript(
        "addEventListener('securitypolicyviolation', e => console.error('breach of', e.violatedDirective))");
    page = context.newPage();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          // The browser logs each refusal by the API this way.
          if (message.type().equals("error")
              && !(message.text().startsWith("Failed to load resource")
                  && message.location().contains("/api/v1/"))) {
            faults.add(message.text() + " at " + message.location());
          }
        });
    page.onRequest(
        request -> {
          requests.add(request);
          if (!request
              .url()
              .matches("(blob:)?\\Q" + origin + "\\E/(|#.*|console/.*|api/v1/.*|[0-9a-f-]{36})")) {
            faults.add("a request for " + request.url());
          }
        });
  }

  void go(String place) {
    page.navigate(origin + "/#/" + place);
  }

  Locator role(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator button(String name) {
    return role(AriaRole.BUTTON, name);
  }

  Locator region(String name) {
    return role(AriaRole.REGION, name);
  }

  Locator dialog() {
    return page.locator("dialog");
  }

  /** Of the tree, by its full name. */
  Locator node(String name) {
    return page.locator("[role=treeitem][data-name='" + name + "']");
  }

  Locator row(String table, String text) {
    return role(AriaRole.TABLE, table)
        .locator("tbody tr")
        .filter(new Locator.FilterOptions().setHasText(text));
  }

  /** Searches for a variable, and gives it the focus. */
  void choose(String name) {
    page.getByLabel("Search names").fill(name);
    node(name).locator(".label").click();
  }

  void enter(String label, String text) {
    page.getByLabel(label).fill(text);
    page.getByLabel(label).press("Enter");
  }

  void press(String... keys) {
    List.of(keys).forEach(page.keyboard()::press);
  }

  /** Asserts what the open dialog lists, sends the change, and asserts its outcome. */
  void confirm(String verb, String outcome, String... facts) {
    assertThat(dialog().locator("dd")).containsText(facts);
    button(verb).press("Enter");
    dismiss(outcome);
  }

  void dismiss(String text) {
    assertThat(dialog()).containsText(text);
    button("Close").press("Enter");
  }

  /** What the browser saves after a press of the button. */
  byte[] save(String button) throws IOException {
    byte[] content = Files.readAllBytes(page.waitForDownload(() -> button(button).click()).path());
    dismiss("Fetched");
    return content;
  }

  /** Asserts that there was no fault since the last call, and leaves the console. */
  void leave() {
    page.evaluate("() => sessionStorage.clear()");
    page.navigate("about:blank");
    List<String> seen = List.copyOf(faults);
    faults.clear();
    requests.clear();
    Assertions.assertThat(seen).isEmpty();
  }

  @Override
  public void close() {
    page.context().close();
  }
}
