/** @file Journals, a page at a time. */
import { at, get } from "../api/client.js";
import { useState } from "../lib/hooks.js";
import { Chooser } from "../ui/chooser.js";
import { html } from "../ui/html.js";
import { Loaded, submitted, Table } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { save } from "../ui/save.js";
import { Samples } from "../values/samples.js";
import { time } from "../values/text.js";

/** @import { DeviceProps, JournalEntry, JournalPage } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */

/** @typedef {{range: Record<string, string>, trail: Record<string, string>[]}} Query */

/** How far back Earlier can go. */
const MAX_TRAIL = 1000;

/**
 * @param {DeviceProps & {item: string | undefined}} props
 * @returns {View}
 */
export function Journals({ device, item }) {
  return html`<${Chooser} device=${device.id} kind="journals" label="Journal" chosen=${item}>
    ${(/** @type {string} */ name) => html`<${Journal} device=${device.id} name=${name} />`}
  <//>`;
}

/**
 * @param {{entry: Omit<JournalEntry, "id">}} props
 * @returns {View}
 */
export function Entry({ entry: { annotation, condition, state, values } }) {
  return html`
    ${annotation && html`<div>${annotation}</div>`} ${condition && html`<div><b>${condition}</b> is ${state}</div>`}
    ${values && html`<${Samples} samples=${values} />`}
  `;
}

/**
 * @param {{device: string, name: string}} props
 * @returns {View}
 */
function Journal({ device, name }) {
  const [{ range, trail }, setQuery] = useState(/** @type {Query} */ ({ range: {}, trail: [] }));
  /** @param {Record<string, string>} more */
  const path = (more) => `${at(device, "journals", name)}?${new URLSearchParams({ ...range, ...more })}`;
  /** @type {Polled<JournalPage>} */
  const page = usePoll((signal) => get(path({ limit: "100", ...trail.at(-1) }), signal), Infinity, [range, trail]);
  /** @param {Record<string, string>} fields */
  const search = (fields) => {
    const given = Object.entries(fields).filter(([, local]) => local !== "");
    setQuery({ range: Object.fromEntries(given.map(([end, local]) => [end, new Date(`${local}Z`).toISOString()])), trail: [] });
  };
  const next = page.data?.next;
  return html`
    <form class="bar" onSubmit=${submitted(search)}>
      <label class="bar">From (UTC) <input type="datetime-local" name="from" step="1" max="9999-12-31T23:59:59" /></label>
      <label class="bar">To (UTC) <input type="datetime-local" name="to" step="1" max="9999-12-31T23:59:59" /></label>
      <button>Read</button>
      <button type="button" onClick=${() => save(path({ format: "csv", limit: "10000" }), `${name.replace(/\W/g, "-")}.csv`, null)}>Save as CSV</button>
    </form>
    <${Loaded} from=${page}>
      ${(/** @type {JournalPage} */ { entries }) =>
        html`<${Table} label="Entries" columns=${["Time (UTC)", "Entry", "ID"]} rows=${entries} empty="There are no entries in this time.">
          ${(/** @type {JournalEntry} */ entry) =>
            html`<tr>
              <td class="tight">${time(entry.time)}</td>
              <td class="wide"><${Entry} entry=${entry} /></td>
              <td class="tight quiet">${entry.id}</td>
            </tr>`}
        <//>`}
    <//>
    ${(next || trail.length > 0) &&
    html`<div class="bar">
      <button disabled=${trail.length === 0} onClick=${() => setQuery({ range, trail: trail.slice(0, -1) })}>Earlier</button>
      <button disabled=${!next} onClick=${() => next && setQuery({ range, trail: [...trail, { after: next }].slice(-MAX_TRAIL) })}>Later</button>
    </div>`}
  `;
}
