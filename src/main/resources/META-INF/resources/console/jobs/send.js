import { useRef } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { submitted } from "../ui/parts.js";

/**
 * A form that picks a local file, and the name that it is to have on the device.
 * @param {{title: string, suggest: function(string): string, onSend: function(!Object<string, *>): void,
 *   children?: !import("../ui/html.js").View}} props `onSend` gets `content`, `name` and the further fields
 * @returns {!import("../ui/html.js").View}
 */
export function SendForm({ title, suggest, onSend, children }) {
  const name = useRef(null);
  const suggested = useRef("");
  const picked = ({ target: { files } }) => {
    if (files.length > 0 && name.current.value === suggested.current) {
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
