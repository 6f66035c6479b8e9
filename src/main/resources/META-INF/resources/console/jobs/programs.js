/** @file Programs, with the actions that their state allows. */
import { at, call, get } from "../api/client.js";
import { mayChange } from "../api/rights.js";
import { useState } from "../lib/hooks.js";
import { confirmChange } from "../ui/change.js";
import { html } from "../ui/html.js";
import { Loaded, Table, Tag } from "../ui/parts.js";
import { isStale, useNow, usePoll } from "../ui/poll.js";
import { useSeen } from "../ui/seen.js";
import { show } from "../values/text.js";

/** @import * as Api from "../api/types.js" */
/** @import { DeviceProps, NameList } from "../api/types.js" */
/** @import { EventOn, View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */

/** @typedef {{verb: string, from: string[], to: string, takesArgument?: boolean}} Action */

/** @type {Action[]} */
const ACTIONS = [
  { verb: "Start", from: ["idle"], to: "running", takesArgument: true },
  { verb: "Stop", from: ["running"], to: "stopped" },
  { verb: "Resume", from: ["stopped"], to: "running", takesArgument: true },
  { verb: "Reset", from: ["stopped"], to: "idle" },
  { verb: "Kill", from: ["idle", "running", "stopped", "starting", "stopping", "resuming", "resetting"], to: "unrunnable" },
];

/**
 * @param {DeviceProps} props
 * @returns {View}
 */
export function Programs({ device, caller }) {
  /** @type {Polled<NameList>} */
  const listing = usePoll((signal) => get(at(device.id, "programs"), signal), 30_000, [device.id]);
  const actions = ACTIONS.filter(({ verb }) => mayChange({ device, caller }, verb.toLowerCase()));
  const columns = ["Program", "State", "Domains", "Argument", ...(actions.length > 0 ? ["Actions"] : [])];
  return html`<${Loaded} from=${listing}>
    ${(/** @type {NameList} */ { names }) =>
      html`<${Table} label="Programs" columns=${columns} rows=${names} empty="This device lists no programs.">
        ${(/** @type {string} */ name) => html`<${Program} key=${name} device=${device.id} name=${name} actions=${actions} />`}
      <//>`}
  <//>`;
}

/**
 * @param {{device: string, name: string, actions: Action[]}} props
 * @returns {View}
 */
function Program({ device, name, actions }) {
  const [row, seen] = useSeen();
  const [argument, setArgument] = useState("");
  /** @type {Polled<Api.Program>} */
  const polled = usePoll(seen ? (signal) => get(at(device, "programs", name), signal) : null, 2000, [device, name]);
  const program = polled.data;
  const stale = isStale(polled, useNow());
  const possible = actions.filter(({ from }) => !stale && program !== null && from.includes(program.state));

  /** @param {Action} action */
  function confirm({ verb, to, takesArgument }) {
    if (program === null) {
      return;
    }
    /** @type {Record<string, string>} */
    const body = takesArgument && argument !== "" ? { argument } : {};
    const next = verb === "Reset" && !program.reusable ? "unrunnable" : to;
    confirmChange({
      title: `${verb} this program?`,
      verb,
      facts: [["Device", device], ["Program", name], ["Old state", program.state], ["New state", next], ["Argument", body.argument && show(argument)]],
      caution: next === "unrunnable" ? "It cannot be started again until it is deleted and created anew." : null,
      after: polled.refresh,
      send: ({ key }) => call("POST", at(device, "programs", name, verb.toLowerCase()), { body, key }).then(() => "The device has done it."),
    });
  }

  return html`<tr ref=${row}>
    <th scope="row">${name}</th>
    <td>
      ${program && html`<${Tag} tone=${program.state === "unrunnable" ? "warning" : ""}>${program.state}<//> `}
      ${program && stale && html`<${Tag} tone="warning">stale<//>`}
      ${polled.error && html`<div class="wrong">${polled.error.message}</div>`}
    </td>
    <td>${program?.domains.join(", ")}</td>
    <td class="value">${program?.argument && show(program.argument)}</td>
    ${actions.length > 0 &&
    html`<td class="actions">
      <span class="bar">
        ${possible.some(({ takesArgument }) => takesArgument) &&
        html`<input aria-label="Argument for ${name}" placeholder="Argument, if any" size="14" value=${argument} onInput=${(/** @type {EventOn<HTMLInputElement>} */ event) => setArgument(event.target.value)} />`}
        ${possible.map((action) => html`<button key=${action.verb} aria-label="${action.verb} ${name}" onClick=${() => confirm(action)}>${action.verb}…</button>`)}
      </span>
    </td>`}
  </tr>`;
}
