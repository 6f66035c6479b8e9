/** @file Domains, and their content in both directions. */
import { at, call, get } from "../api/client.js";
import { hasRole, mayChange } from "../api/rights.js";
import { sendContent } from "../api/transfer.js";
import { confirmChange } from "../ui/change.js";
import { html } from "../ui/html.js";
import { Loaded, Table, Tag } from "../ui/parts.js";
import { isStale, useNow, usePoll } from "../ui/poll.js";
import { save } from "../ui/save.js";
import { useSeen } from "../ui/seen.js";
import { size, words } from "../values/text.js";
import { SendForm } from "./send.js";

/** @import { DeviceProps, DomainAttributes, NameList } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */
/** @import { Upload } from "./send.js" */

/**
 * @param {DeviceProps} props
 * @returns {View}
 */
export function Domains({ device, caller }) {
  /** @type {Polled<NameList>} */
  const listing = usePoll((signal) => get(at(device.id, "domains"), signal), 30_000, [device.id]);

  /** @param {Upload & {capabilities: string, sharable?: string, coded?: string}} fields */
  function send({ content, name, capabilities, sharable, coded }) {
    // What Save shows is percent-encoded already, and stays as it is.
    const listed = capabilities.trim().replace(/[^ -~]+|%(?![0-9a-f]{2})/gi, encodeURIComponent);
    const headers = { "MMS-Load-Data": coded ? "coded" : "non-coded", ...(listed && { "MMS-Capabilities": listed }) };
    const path = `${at(device.id, "domains", name, "content")}?sharable=${Boolean(sharable)}`;
    confirmChange({
      title: "Download this domain to the device?",
      verb: "Send",
      facts: [
        ["Device", device.id],
        ["New domain", name],
        ["Content", `${content.name}, ${size(content.size)}${coded ? ", coded" : ""}`],
        ["Capabilities", listed || null],
        ["Sharable", sharable ? "yes" : "no"],
      ],
      caution: listing.data?.names.includes(name) ? "The device has a domain of this name, and will refuse." : null,
      bytes: content.size,
      after: listing.refresh,
      send: (attempt) => sendContent(path, content, headers, attempt).then(() => "The device has the new domain."),
    });
  }

  return html`
    <${Loaded} from=${listing}>
      ${(/** @type {NameList} */ { names }) =>
        html`<${Table} label="Domains" columns=${["Domain", "State", "Programs", "Capabilities", ""]} rows=${names} empty="This device lists no domains.">
          ${(/** @type {string} */ name) => html`<${Domain} key=${name} ...${{ device, caller, name }} after=${listing.refresh} />`}
        <//>`}
    <//>
    ${mayChange({ device, caller }, "initiateDownloadSequence") &&
    html`<${SendForm} title="Download a new domain to the device" suggest=${(/** @type {string} */ name) => name.replace(/\.[^.]*$/, "")} onSend=${send}>
      <label class="field">Capabilities <input name="capabilities" placeholder="Between commas" /></label>
      <label class="bar"><input type="checkbox" name="sharable" />Sharable</label>
      <label class="bar"><input type="checkbox" name="coded" />Coded load data</label>
    <//>`}
  `;
}

/**
 * @param {DeviceProps & {name: string, after: () => void}} props
 * @returns {View}
 */
function Domain({ device, caller, name, after }) {
  const [row, seen] = useSeen();
  const asks = seen && device.services.includes("getDomainAttributes");
  /** @type {Polled<DomainAttributes>} */
  const polled = usePoll(asks ? (signal) => get(at(device.id, "domains", name), signal) : null, 10_000, [device.id, name]);
  const domain = polled.data;
  const stale = isStale(polled, useNow());
  const remove = () =>
    confirmChange({
      title: "Delete this domain?",
      verb: "Delete",
      facts: [["Device", device.id], ["Domain", name], ["State", domain?.state]],
      caution: "Its content and its variables go with it.",
      after,
      send: ({ key }) => call("DELETE", at(device.id, "domains", name), { key }).then(() => "The domain is deleted."),
    });
  return html`<tr ref=${row}>
    <th scope="row">${name}</th>
    <td>
      ${domain && html`<${Tag}>${words(String(domain.state))}<//> ${stale && html`<${Tag} tone="warning">stale<//>`}`}
      ${polled.error && html`<div class="wrong">${polled.error.message}</div>`}
    </td>
    <td>${domain?.listOfProgramInvocations.join(", ")}</td>
    <td>${domain?.listOfCapabilities.join(", ")}</td>
    <td class="actions">
      <span class="bar">
        ${hasRole(caller, "engineer") && device.services.includes("initiateUploadSequence") &&
        html`<button aria-label="Save ${name}" onClick=${() => save(at(device.id, "domains", name, "content"), `${name}.bin`, null)}>Save</button>`}
        ${mayChange({ device, caller }, "deleteDomain") && domain?.mmsDeletable !== false &&
        html`<button aria-label="Delete ${name}" onClick=${remove}>Delete…</button>`}
      </span>
    </td>
  </tr>`;
}
