/** @file The small parts that pages share. */
import { useState } from "../lib/hooks.js";
import { age } from "../values/text.js";
import { html } from "./html.js";
import { isStale, useNow } from "./poll.js";

/** @typedef {import("./html.js").View} View */
/** @typedef {"fault"|"warning"|""} Tone Empty for what is normal. */

const PAGE = 100;

/** @type {function({tone?: Tone, children: !View}): !View} */
export const Tag = ({ tone = "", children }) => html`<span class="tag ${tone}">${children}</span>`;

/** @type {function({tone?: Tone, children: !View}): !View} */
export const Notice = ({ tone = "fault", children }) =>
  html`<p class="notice ${tone}" role=${tone ? "alert" : "status"}>${children}</p>`;

/** @type {function({children: !View}): !View} */
export const Empty = ({ children }) => html`<p class="empty">${children}</p>`;

/**
 * Leaves out those with no value.
 * @type {function({facts: !Array<[string, ?View|undefined]>}): !View}
 */
export const Facts = ({ facts }) =>
  html`<dl class="facts">
    ${facts
      .filter(([, value]) => (value ?? false) !== false)
      .map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}
  </dl>`;

/**
 * Shows an answer once there is one, and says so when it is no longer current.
 * @param {{from: !import("./poll.js").Polled<*>, children: function(*): !View}} props
 * @returns {!View}
 */
export function Loaded({ from, children }) {
  const now = useNow();
  if (from.data === null) {
    return from.error ? html`<${Notice}>${from.error.message}<//>` : html`<${Empty}>Loading…<//>`;
  }
  const stale = isStale(from, now);
  return html`
    ${stale &&
    html`<p class="notice warning">
      <b role="alert">Stale.</b> This is as it was ${age(now - from.at)} ago. ${from.error?.message}
    </p>`}
    <div class=${stale ? "loaded outdated" : "loaded"}>${children(from.data)}</div>
  `;
}

/**
 * Draws a page of rows at first, and more on request.
 * @param {{label: string, columns: !Array<string>, rows: !Array<*>, empty: string, children: function(*): !View}} props
 * @returns {!View}
 */
export function Table({ label, columns, rows, empty, children }) {
  const [shown, setShown] = useState(PAGE);
  if (rows.length === 0) {
    return html`<${Empty}>${empty}<//>`;
  }
  return html`<div class="table">
    <table aria-label=${label}>
      <thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>${rows.slice(0, shown).map(children)}</tbody>
    </table>
    ${rows.length > shown &&
    html`<p class="bar">
      <button onClick=${() => setShown(shown + PAGE)}>Show more</button> ${shown} of ${rows.length} are shown
    </p>`}
  </div>`;
}

/**
 * @param {function(!Object<string, *>): void} use gets the form's fields by name
 * @returns {function(!SubmitEvent): void}
 */
export function submitted(use) {
  return (event) => {
    event.preventDefault();
    use(Object.fromEntries(new FormData(event.target)));
  };
}
