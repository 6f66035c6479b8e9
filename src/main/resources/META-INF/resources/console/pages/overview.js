/** @file The gateway's health, and every device's. */
import { get } from "../api/client.js";
import { useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Loaded, Table } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { link } from "../ui/route.js";
import { Cause, concerns, identity, responseTime, State } from "./state.js";

/** @import { Device, DeviceList, Gateway } from "../api/types.js" */
/** @import { EventOn, View } from "../ui/html.js" */
/** @import { Tone } from "../ui/parts.js" */

const PERIOD_MILLIS = 2000;
const COLUMNS = ["Device", "State", "Details", "Response", "Pool"];

/** @returns {View} */
export function Overview() {
  /** @type {(signal: AbortSignal) => Promise<[Gateway, DeviceList]>} */
  const load = (signal) => Promise.all([get("gateway", signal), get("devices", signal)]);
  const polled = usePoll(load, PERIOD_MILLIS, []);
  const [filter, setFilter] = useState("");
  /** @param {Device} device */
  const rank = ({ state }) => ["disconnected", "connecting", "connected", "disabled"].indexOf(state);
  /** @param {Device[]} devices */
  const shown = (devices) =>
    devices.filter(({ id }) => id.toLowerCase().includes(filter.trim().toLowerCase())).sort((one, other) => rank(one) - rank(other));
  return html`
    <h1>Overview</h1>
    <${Loaded} from=${polled}>
      ${(/** @type {[Gateway, DeviceList]} */ [gateway, { devices }]) => html`
        <${Health} gateway=${gateway} devices=${devices} />
        <div class="bar spread">
          <h2>Devices</h2>
          <input type="search" aria-label="Filter devices" placeholder="Filter devices" value=${filter} onInput=${(/** @type {EventOn<HTMLInputElement>} */ event) => setFilter(event.target.value)} />
        </div>
        <${Table} label="Devices" columns=${COLUMNS} rows=${shown(devices)} empty=${filter ? "No device has such a name." : "There is no device to show."}>
          ${(/** @type {Device} */ device) => html`<${DeviceRow} key=${device.id} device=${device} />`}
        <//>
      `}
    <//>
  `;
}

/**
 * @param {{gateway: Gateway, devices: Device[]}} props
 * @returns {View}
 */
function Health({ gateway: { instance, version, replica, configuration, broker, outbox }, devices }) {
  /** @param {string} state */
  const count = (state) => devices.filter((device) => device.state === state).length;
  const others = ["disconnected", "connecting", "disabled"].filter(count).map((state) => `${count(state)} ${state}`);
  const refused = configuration === "refused";
  return html`<div class="cards">
    <${Card} title="Devices" tone=${count("disconnected") > 0 && "fault"} main="${count("connected")} of ${devices.length} connected">
      ${others.join(", ")}
    <//>
    <${Card} title="Broker" tone=${!broker.connected && "fault"} main=${broker.connected ? "Connected" : "Not connected"}>${broker.failure}<//>
    <${Card} title="Outbox" tone=${outbox.failure ? "fault" : outbox.dropped > 0 && "warning"} main="${outbox.backlog.toLocaleString("en")} waiting">
      ${outbox.failure ?? `${outbox.dropped.toLocaleString("en")} dropped`}
    <//>
    <${Card} title="Gateway" tone=${refused && "warning"} main=${instance}>
      Version ${version}${replica && `, replica ${replica}`}
      ${refused && html`<div>The configuration file was refused, and the one before stays in force. The check command says why.</div>`}
    <//>
  </div>`;
}

/**
 * @param {{title: string, tone: Tone | false, main: string, children: View}} props
 * @returns {View}
 */
function Card({ title, tone, main, children }) {
  return html`<section class="panel card ${tone || ""}" aria-label=${title}>
    <h3>${title}</h3>
    <b>${main}</b>
    <div class="quiet">${children}</div>
  </section>`;
}

/**
 * @param {{device: Device}} props
 * @returns {View}
 */
function DeviceRow({ device }) {
  const { id, state, error, pool, replica } = device;
  return html`<tr class=${state === "disconnected" ? "marked fault" : ""}>
    <th scope="row" class="tight"><a href=${link("devices", id)}>${id}</a><div class="quiet">${replica}</div></th>
    <td><${State} device=${device} /></td>
    <td class="wide">
      ${error ? html`<${Cause} error=${error} />` : identity(device)}
      ${concerns(device).slice(0, 3).map((concern) => html`<div class="concern">${concern}</div>`)}
    </td>
    <td class="tight">${responseTime(device)}</td>
    <td class="tight">
      ${state !== "disabled" && "max" in pool &&
      html`${pool.associations} of ${pool.max} associations${pool.held > 0 && `, ${pool.held} held`}
        <div class=${pool.waiting >= pool.queue / 2 ? "concern" : "quiet"}>${pool.inFlight} in flight, ${pool.waiting} waiting</div>`}
    </td>
  </tr>`;
}
