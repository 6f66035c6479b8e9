/** @file Alarms by severity, and acknowledging them. */
import { at, call } from "../api/client.js";
import { useWriteBar } from "../api/rights.js";
import { confirmChange } from "../ui/change.js";
import { html } from "../ui/html.js";
import { Notice, Table, Tag } from "../ui/parts.js";
import { time } from "../values/text.js";

/** @import * as Api from "../api/types.js" */
/** @import { Caller, Device } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Board } from "./board.js" */

/** @typedef {{device: Device, alarm: Api.Alarm, stale: boolean | undefined}} AlarmRow */

/** ISO 9506 calls 64 normal, and 0 the most severe. */
const NORMAL_SEVERITY = 64;

const MAX_NOTICES = 5;

/**
 * @param {{board: Board, devices: Device[],
 *   caller: Caller, cutOff: boolean}} props `cutOff` while no news can come
 * @returns {View}
 */
export function AlarmList({ board, devices, caller, cutOff }) {
  const known = devices.flatMap((device) => {
    const list = board.lists.get(device.id);
    return list ? [{ device, ...list }] : [];
  });
  const doubtful = known.filter(({ stale }) => stale);
  /** @type {AlarmRow[]} */
  const rows = known
    .flatMap(({ device, alarms, stale }) => alarms.map((alarm) => ({ device, alarm, stale: cutOff || stale || alarm.stale })))
    .sort((one, other) => (one.alarm.severity ?? 256) - (other.alarm.severity ?? 256));
  const waiting = known.length < devices.length;
  const empty = waiting || cutOff || doubtful.length > 0 ? "No alarm is known." : "No alarm is active or waits to be acknowledged.";
  return html`
    ${doubtful.slice(0, MAX_NOTICES).map(
      ({ device, error }) => html`<${Notice} tone="warning">The alarms of ${device.id} are not current: ${error?.message ?? "it is not connected"}<//>`,
    )}
    ${doubtful.length > MAX_NOTICES && html`<${Notice} tone="warning">Nor are those of ${doubtful.length - MAX_NOTICES} more devices.<//>`}
    ${waiting && html`<p class="quiet">${known.length} of ${devices.length} devices have answered…</p>`}
    <${Table} label="Alarms" columns=${["Severity", "Device", "Condition", "State", "Since (UTC)", "Acknowledged"]} rows=${rows} empty=${empty}>
      ${(/** @type {AlarmRow} */ row) => html`<${Alarm} key="${row.device.id}/${row.alarm.condition}" ...${row} caller=${caller} after=${() => board.touch(row.device.id)} />`}
    <//>
  `;
}

/**
 * @param {AlarmRow & {caller: Caller, after: () => void}} props
 * @returns {View}
 */
function Alarm({ device, alarm, stale, caller, after }) {
  const { condition, severity, state, acknowledged, enrolled, displayEnhancement } = alarm;
  const bar = useWriteBar({ device, caller }, condition);
  const tone = severity !== undefined && severity < NORMAL_SEVERITY ? "fault" : "warning";
  const acknowledge = () =>
    confirmChange({
      title: "Acknowledge this alarm?",
      verb: "Acknowledge",
      facts: [["Device", device.id], ["Condition", condition], ["Now", `${state}, not acknowledged`], ["Afterwards", "acknowledged"]],
      after,
      send: ({ key }) =>
        call("POST", at(device.id, "alarms", "acknowledge"), { body: { condition }, key }).then(() => "It is acknowledged."),
    });
  const offered = !acknowledged && enrolled && !stale && bar === null;
  return html`<tr class=${acknowledged ? "" : `marked ${tone}`}>
    <td>${severity}</td>
    <td class="tight">${device.id}</td>
    <th scope="row" class="condition">${condition}<div class="quiet">${displayEnhancement}</div></th>
    <td><${Tag} tone=${state === "active" ? tone : ""}>${state}<//> ${stale && html`<${Tag} tone="warning">stale<//>`}</td>
    <td>${time(alarm.time)}</td>
    <td>
      ${offered
        ? html`<button aria-label="Acknowledge ${condition} on ${device.id}" onClick=${acknowledge}>Acknowledge…</button>`
        : acknowledged ? "yes" : `no${enrolled ? "" : "; it is not among the device's events"}`}
    </td>
  </tr>`;
}
