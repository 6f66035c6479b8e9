/** @file Reports, events, journal entries and gaps as they come. */
import { Entry } from "../jobs/journals.js";
import { useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Table, Tag } from "../ui/parts.js";
import { Samples } from "../values/samples.js";
import { time } from "../values/text.js";
import { KINDS } from "./messages.js";

/** @import { View } from "../ui/html.js" */
/** @import { KeptMessage, Message, Messages } from "./messages.js" */

/**
 * @param {{messages: Messages, live: boolean}} props
 * @returns {View}
 */
export function Feed({ messages, live }) {
  const [hidden, setHidden] = useState(/** @type {string[]} */ ([]));
  const [frozen, setFrozen] = useState(/** @type {KeptMessage[] | null} */ (null));
  const rows = (frozen ?? messages.newestFirst()).filter(({ kind }) => !hidden.includes(kind));
  /** @param {string} kind */
  const toggle = (kind) => setHidden(hidden.includes(kind) ? hidden.filter((other) => other !== kind) : [...hidden, kind]);
  return html`
    <div class="bar spread">
      <span class="bar">
        <h2>Feed</h2>
        <${Tag} tone=${live && !frozen ? "" : "warning"}>${frozen ? "paused" : live ? "live" : "not connected"}<//>
      </span>
      <span class="bar">
        ${KINDS.map(
          (kind) => html`<label class="bar"><input type="checkbox" checked=${!hidden.includes(kind)} onChange=${() => toggle(kind)} />${kind}s</label>`,
        )}
        <button onClick=${() => setFrozen(frozen ? null : messages.newestFirst())}>${frozen ? "Resume" : "Pause"}</button>
      </span>
    </div>
    <${Table} label="Feed" columns=${["Received (UTC)", "Device", "Kind", "Message"]} rows=${rows} empty="Nothing has come yet.">
      ${(/** @type {KeptMessage} */ message) =>
        html`<tr key=${message.key} class=${message.kind === "gap" ? "marked warning" : ""}>
          <td class="tight">${time(message.received)}</td>
          <td class="tight">${message.device}</td>
          <td>${message.kind === "gap" ? html`<${Tag} tone="warning">gap<//>` : message.kind}</td>
          <td class="wide"><${Body} message=${message} /></td>
        </tr>`}
    <//>
  `;
}

/**
 * @param {{message: Message}} props
 * @returns {View}
 */
function Body({ message }) {
  const flags = Object.entries({
    "buffer overflow": message.bufferOverflow,
    incomplete: message.incomplete,
    "a notification was lost": message.notificationLost,
  }).map(([text, set]) => set && html` <${Tag} tone="warning">${text}<//>`);
  switch (message.kind) {
    case "report":
      return html`<b>${message.name}</b>${flags}<${Samples} samples=${message.values} />`;
    case "event":
      return html`<b>${message.condition}</b> ${message.state && `is ${message.state}, `}severity ${message.severity}${flags}
        <div class="quiet">${message.displayEnhancement}</div>`;
    case "journal":
      return html`<b>${message.journal}</b><${Entry} entry=${message} />`;
    default:
      return html`<b>${message.reason}</b> ${message.detail}`;
  }
}
