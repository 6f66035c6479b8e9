/** @file A device's files. */
import { at, call, get } from "../api/client.js";
import { hasRole, mayChange } from "../api/rights.js";
import { sendContent } from "../api/transfer.js";
import { useState } from "../lib/hooks.js";
import { confirmChange } from "../ui/change.js";
import { html } from "../ui/html.js";
import { Loaded, submitted, Table } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { save } from "../ui/save.js";
import { size, time } from "../values/text.js";
import { SendForm } from "./send.js";

/** @import { DeviceProps, FileEntry, FileListing } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */
/** @import { Upload } from "./send.js" */

/**
 * @param {DeviceProps} props
 * @returns {View}
 */
export function Files({ device, caller }) {
  const [place, setPlace] = useState({ directory: "", components: false });
  const query = new URLSearchParams({ ...place, components: String(place.components) });
  /** @type {Polled<FileListing>} */
  const listing = usePoll((signal) => get(`${at(device.id, "files")}?${query}`, signal), Infinity, [place]);
  /** @param {{name: string, components?: boolean}} file */
  const path = ({ name, components }) => at(device.id, "files", name) + (components ? "?components=true" : "");
  const fetches = hasRole(caller, "engineer") && device.services.includes("fileOpen");
  const deletes = mayChange({ device, caller }, "fileDelete");

  /** @param {FileEntry} file */
  const remove = (file) =>
    confirmChange({
      title: "Delete this file?",
      verb: "Delete",
      facts: [["Device", device.id], ["File", file.name], ["Size", size(file.size)]],
      after: listing.refresh,
      send: ({ key }) => call("DELETE", path(file), { key }).then(() => "The file is deleted."),
    });
  /** @param {Upload} fields */
  const send = ({ content, name }) => {
    const old = listing.data?.files.find((file) => file.name === name);
    confirmChange({
      title: "Send this file to the device?",
      verb: "Send",
      facts: [["Device", device.id], ["File", name], ["Old content", old && size(old.size)], ["New content", `${content.name}, ${size(content.size)}`]],
      caution: old ? "The device has a file of this name. It will replace that, or refuse." : null,
      bytes: content.size,
      after: listing.refresh,
      send: (attempt) => sendContent(path({ name }), content, {}, attempt).then(() => "The device has stored the file."),
    });
  };
  /** @param {FileEntry} file */
  const row = (file) => {
    const folder = /[/\\]$/.test(file.name);
    const enter = () => setPlace({ directory: file.name, components: file.components ?? false });
    return html`<tr key=${file.name}>
      <th scope="row">${file.name}</th>
      <td class="tight">${!folder && size(file.size)}</td>
      <td class="tight">${time(file.modified)}</td>
      <td class="actions">
        <span class="bar">
          ${folder && html`<button aria-label="Open ${file.name}" onClick=${enter}>Open</button>`}
          ${!folder && fetches &&
          html`<button aria-label="Save ${file.name}" onClick=${() => save(path(file), file.name.replace(/.*[/\\]/s, ""), file.size)}>Save</button>`}
          ${!folder && deletes && html`<button aria-label="Delete ${file.name}" onClick=${() => remove(file)}>Delete…</button>`}
        </span>
      </td>
    </tr>`;
  };

  /** @param {{directory: string}} fields */
  const list = ({ directory }) => setPlace({ directory, components: false });

  return html`
    <form key=${place.directory} class="bar" onSubmit=${submitted(list)}>
      <label class="bar">Directory <input name="directory" placeholder="The device's default" defaultValue=${place.directory} /></label>
      <button>List</button>
    </form>
    <${Loaded} from=${listing}>
      ${(/** @type {FileListing} */ { files }) =>
        html`<${Table} label="Files" columns=${["File", "Size", "Modified (UTC)", ""]} rows=${files} empty="There are no files here.">${row}<//>`}
    <//>
    ${mayChange({ device, caller }, "obtainFile") &&
    html`<${SendForm} title="Send a file to the device" suggest=${(/** @type {string} */ name) => place.directory.replace(/[^/\\]$/, "$&/") + name} onSend=${send} />`}
  `;
}
