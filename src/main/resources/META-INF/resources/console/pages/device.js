/** @file One device: its state, and a tab for each thing that it offers. */
import { Alarms } from "../alarms/page.js";
import { at, get } from "../api/client.js";
import { Blocks } from "../jobs/blocks.js";
import { Controls } from "../jobs/controls.js";
import { Domains } from "../jobs/domains.js";
import { Files } from "../jobs/files.js";
import { Journals } from "../jobs/journals.js";
import { Programs } from "../jobs/programs.js";
import { useMemo } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Empty, Loaded, Notice, Tag } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { link } from "../ui/route.js";
import { Desk, Variables } from "../variables/page.js";
import { Cause, concerns, identity, responseTime, State } from "./state.js";

/** @import { Caller, Device, DeviceProps } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */

/** @type {(props: DeviceProps) => View} */
const OwnAlarms = ({ device, caller }) => html`<${Alarms} devices=${[device]} only=${device.id} caller=${caller} />`;

/**
 * A tab with `needs` is there if the device offers one of those services.
 * @type {{label: string, page: (props: DeviceProps & {item: string | undefined, desk: Desk}) => View, needs?: string[]}[]}
 */
const TABS = [
  { label: "Variables", page: Variables },
  { label: "Alarms", page: OwnAlarms },
  { label: "Controls", page: Controls, needs: ["getNameList"] },
  { label: "Blocks", page: Blocks, needs: ["getNameList"] },
  { label: "Programs", page: Programs, needs: ["getProgramInvocationAttributes"] },
  { label: "Journals", page: Journals, needs: ["readJournal"] },
  { label: "Files", page: Files, needs: ["fileDirectory", "obtainFile"] },
  { label: "Domains", page: Domains, needs: ["getDomainAttributes", "initiateUploadSequence", "initiateDownloadSequence"] },
];

/**
 * @param {{id: string, tab: string | undefined, item: string | undefined, caller: Caller}} props
 * @returns {View}
 */
export function DevicePage({ id, tab = "variables", item, caller }) {
  /** @type {Polled<Device>} */
  const polled = usePoll((signal) => get(at(id), signal), 2000, [id]);
  const desk = useMemo(() => new Desk(id), [id]);
  return html`<${Loaded} from=${polled}>
    ${(/** @type {Device} */ device) => {
      const tabs = TABS.filter(({ needs }) => needs?.some((service) => device.services.includes(service)) ?? true);
      const current = tabs.find(({ label }) => label.toLowerCase() === tab);
      return html`
        <div class="bar">
          <h1>${id}</h1>
          <${State} device=${device} />
          ${device.writable === "none" && html`<${Tag}>read-only<//>`}
          <span class="quiet line grow">${[identity(device), responseTime(device)].filter(Boolean).join(" · ")}</span>
          ${concerns(device).slice(0, 1).map((concern) => html`<span class="concern line" title=${concern}>${concern}</span>`)}
        </div>
        ${device.error && html`<${Notice}><${Cause} error=${device.error} /><//>`}
        <nav class="tabs" aria-label="Device">
          ${tabs.map(
            (each) => html`<a href=${link("devices", id, each.label.toLowerCase())} aria-current=${each === current ? "page" : undefined}>${each.label}</a>`,
          )}
        </nav>
        ${current
          ? html`<${current.page} ...${{ device, caller, item, desk }} />`
          : html`<${Empty}>The device does not offer this, or has not been connected yet.<//>`}
      `;
    }}
  <//>`;
}
