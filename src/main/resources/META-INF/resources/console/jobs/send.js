import { useRef } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { submitted } from "../ui/parts.js";

/** @import { RefObject } from "../lib/preact.js" */
/** @import { EventOn, View } from "../ui/html.js" */

/** @typedef {{content: File, name: string}} Upload */

/**
 * A form that picks a local file, and the name that it is to have on the device.
 * @param {{title: string, suggest: (name: string) => string, onSend: (fields: Upload) => void,
 *   children?: View}} props `onSend` also gets the further fields
 * @returns {View}
 */
export function SendForm({ title, suggest, onSend, children }) {
  /** @type {RefObject<HTMLInputElement>} */
  const name = useRef(null);
  const suggested = useRef("");
  /** @param {EventOn<HTMLInputElement>} event */
  const picked = ({ target: { files } }) => {
    if (files?.length && name.current?.value === suggested.current) {
      name.current.value = suggested.current = suggest(files[0].name);
    }
  };
  return html`<form class="panel send" aria-label=${title} onSubmit=${submitted(onSend)}>
    <h2>${title}</h2>
    <div class="bar">
      <label class="field">Local file <input type="file" name="content" required onChange=${picked} /></label>
      <label class="field">Name on the device <input ref=${name} name="name" required autocapitalize="off" /></label>
      ${children}
      <button class="primary">Send…</button>
    </div>
  </form>`;
}
