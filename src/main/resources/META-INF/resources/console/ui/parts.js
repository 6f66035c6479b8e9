/** @file The small parts that pages share. */
import { useState } from "../lib/hooks.js";
import { age } from "../values/text.js";
import { html } from "./html.js";
import { isStale, useNow } from "./poll.js";

/** @import { EventOn, View } from "./html.js" */
/** @import { Polled } from "./poll.js" */

/** @typedef {"fault" | "warning" | ""} Tone Empty for what is normal. */
/** @typedef {[name: string, value: View]} Fact */

const PAGE = 100;

/** @type {(props: {tone?: Tone, children: View}) => View} */
export const Tag = ({ tone = "", children }) => html`<span class="tag ${tone}">${children}</span>`;

/** @type {(props: {tone?: Tone, children: View}) => View} */
export const Notice = ({ tone = "fault", children }) =>
  html`<p class="notice ${tone}" role=${tone ? "alert" : "status"}>${children}</p>`;

/** @type {(props: {children: View}) => View} */
export const Empty = ({ children }) => html`<p class="empty">${children}</p>`;

/**
 * Leaves out those with no value.
 * @type {(props: {facts: Fact[]}) => View}
 */
export const Facts = ({ facts }) =>
  html`<dl class="facts">
    ${facts
      .filter(([, value]) => (value ?? false) !== false)
      .map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}
  </dl>`;

/**
 * Shows an answer once there is one, and says so when it is no longer current.
 * @template T
 * @param {{from: Polled<T>, children: (data: T) => View}} props
 * @returns {View}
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
 * @template T
 * @param {{label: string, columns: string[], rows: T[], empty: string, children: (row: T) => View}} props
 * @returns {View}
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
 * @template {Partial<Record<string, FormDataEntryValue>>} T
 * @param {(fields: T) => void} use gets the form's fields by name
 * @returns {(event: EventOn<HTMLFormElement>) => void}
 */
export function submitted(use) {
  return (event) => {
    event.preventDefault();
    use(/** @type {T} */ (Object.fromEntries(new FormData(event.target))));
  };
}
