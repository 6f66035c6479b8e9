/** @file Copying text out. */
import { useLayoutEffect, useRef, useState } from "../lib/hooks.js";
import { showDialog } from "./dialog.js";
import { html } from "./html.js";

/** @import { RefObject } from "../lib/preact.js" */
/** @import { View } from "./html.js" */

/**
 * Also shows the text, selected, for a browser that lets no page copy.
 * @param {string} title
 * @param {string} hint
 * @param {string} text
 */
export function copy(title, hint, text) {
  showDialog(({ close }) => html`<${Copy} ...${{ title, hint, text, close }} />`);
}

/**
 * @param {{title: string, hint: string, text: string, close: () => void}} props
 * @returns {View}
 */
function Copy({ title, hint, text, close }) {
  /** @type {RefObject<HTMLTextAreaElement>} */
  const area = useRef(null);
  const [copied, setCopied] = useState(false);
  useLayoutEffect(() => {
    area.current?.focus();
    area.current?.select();
    // Unlike navigator.clipboard, this works over plain HTTP.
    if (document.execCommand("copy")) {
      setCopied(true);
    } else {
      navigator.clipboard?.writeText(text).then(() => setCopied(true), () => setCopied(false));
    }
  }, []);
  return html`
    <h2 id="dialog-title">${title}</h2>
    <p role="status">${copied ? "Copied." : "Copy the selected text."} ${hint}</p>
    <textarea ref=${area} aria-label=${title} readonly rows="10" wrap="off" value=${text} />
    <div class="buttons"><button onClick=${close}>Close</button></div>
  `;
}
