/** @file The frame: who is signed in, and which page is shown. */
import { Alarms } from "../alarms/page.js";
import { get } from "../api/client.js";
import { credentialEvents, hasKey, setKey } from "../api/credential.js";
import { useEffect, useErrorBoundary, useLayoutEffect, useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Empty, Loaded, Notice } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { link, useRoute } from "../ui/route.js";
import { DevicePage } from "./device.js";
import { Overview } from "./overview.js";
import { SignIn } from "./sign-in.js";

/** @import { Problem } from "../api/problem.js" */
/** @import { Caller, DeviceList } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */

/** @returns {View} */
export function App() {
  const route = useRoute();
  const [{ asking, refusal }, setEntry] = useState({ asking: false, refusal: /** @type {string | null} */ (null) });
  /** @type {(signal: AbortSignal) => Promise<Caller>} */
  const identify = (signal) =>
    get("caller", signal).catch((/** @type {Problem} */ problem) => {
      if (problem.code === "forbidden") {
        ask(problem.message);
      }
      throw problem;
    });
  const { data: caller, error } = usePoll(asking ? null : identify, 30_000, [asking]);

  /** @param {string | null} why */
  function ask(why) {
    setKey(null);
    setEntry((before) => (before.asking ? before : { asking: true, refusal: why }));
  }

  /** @param {string} key */
  function signIn(key) {
    setKey(key);
    setEntry({ asking: false, refusal: null });
  }

  useLayoutEffect(() => {
    credentialEvents.addEventListener("refused", () => ask(hasKey() ? "The gateway does not take this key." : null));
  }, []);
  useEffect(() => {
    document.title = [...route.slice(route[0] === "devices" ? 1 : 0), "MMS Gateway"].join(" · ");
  }, [route.join()]);

  /** @param {string | undefined} page */
  const current = (page) => (route[0] === page ? "page" : undefined);
  const waiting = error ? html`<${Notice}>${error.message}<//>` : html`<${Empty}>Loading…<//>`;
  return html`
    <header>
      <b>MMS Gateway</b>
      ${caller &&
      html`<nav aria-label="Main">
          <a href=${link()} aria-current=${current(undefined)}>Overview</a>
          <a href=${link("alarms")} aria-current=${current("alarms")}>Alarms</a>
        </nav>
        ${caller.kind !== "none" &&
        html`<span class="bar"><span>${caller.name} (${caller.role})</span><button onClick=${() => ask(null)}>Sign out</button></span>`}`}
    </header>
    <main tabindex="-1">
      ${asking
        ? html`<${SignIn} refusal=${refusal} onKey=${signIn} />`
        : caller ? html`<${Page} key=${route.slice(0, 2).join()} route=${route} caller=${caller} />` : waiting}
    </main>
  `;
}

/**
 * @param {{route: (string | undefined)[], caller: Caller}} props
 * @returns {View}
 */
function Page({ route: [page, id, tab, item], caller }) {
  // A page that has failed must not stay there, with values that look live.
  /** @type {[unknown, () => void]} */
  const [fault] = useErrorBoundary((/** @type {unknown} */ thrown) => reportError(thrown));
  if (fault) {
    return html`<${Notice}>The console could not draw this page. Load it again. ${String(fault)}<//>`;
  }
  if (page === "devices" && id) {
    return html`<${DevicePage} ...${{ id, tab, item, caller }} />`;
  }
  return page === "alarms" ? html`<${AllAlarms} caller=${caller} />` : html`<${Overview} />`;
}

/**
 * @param {{caller: Caller}} props
 * @returns {View}
 */
function AllAlarms({ caller }) {
  /** @type {Polled<DeviceList>} */
  const polled = usePoll((signal) => get("devices", signal), 10_000, []);
  return html`
    <h1>Alarms</h1>
    <${Loaded} from=${polled}>${(/** @type {DeviceList} */ { devices }) => html`<${Alarms} devices=${devices} only=${null} caller=${caller} />`}<//>
  `;
}
