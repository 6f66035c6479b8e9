import { at, get } from "../api/client.js";
import { meansNoNames } from "../api/problem.js";
import { html } from "./html.js";
import { Empty, Loaded, Notice } from "./parts.js";
import { usePoll } from "./poll.js";
import { link } from "./route.js";

/** @import { NameList } from "../api/types.js" */
/** @import { EventOn, View } from "./html.js" */
/** @import { Polled } from "./poll.js" */

/**
 * Lists a kind of object and shows one of them, whose name is in the URL.
 * @param {{device: string, kind: string, label: string, chosen: string | undefined,
 *   children: (name: string) => View}} props `kind` is the route and the tab
 * @returns {View}
 */
export function Chooser({ device, kind, label, chosen, children }) {
  /** @type {Polled<NameList>} */
  const listing = usePoll((signal) => get(at(device, kind), signal), Infinity, [device, kind]);
  /** @param {EventOn<HTMLSelectElement>} event */
  const choose = (event) => location.replace(link("devices", device, kind, event.target.value));
  return html`<${Loaded} from=${listing}>
    ${(/** @type {NameList} */ { names, errors = [] }) => {
      const name = chosen !== undefined && names.includes(chosen) ? chosen : names[0];
      return html`
        ${errors
          .filter(({ domain, error }) => !meansNoNames(domain, error))
          .map(({ domain, error }) => html`<${Notice} tone="warning">${domain || "Outside the domains"}: ${error.detail}<//>`)}
        ${chosen && chosen !== name && html`<${Notice} tone="warning">This device does not list ${chosen}.<//>`}
        ${name === undefined
          ? html`<${Empty}>This device lists no ${kind}.<//>`
          : html`<label class="bar">
                ${label}
                <select aria-label=${label} value=${name} onChange=${choose}>
                  ${names.map((each) => html`<option value=${each}>${each}</option>`)}
                </select>
              </label>
              <div key=${name} class="loaded">${children(name)}</div>`}
      `;
    }}
  <//>`;
}
