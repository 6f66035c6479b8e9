/** @file The one modal dialog. It stands outside the pages, so that none takes an outcome away. */
import { useLayoutEffect, useRef } from "../lib/hooks.js";
import { render } from "../lib/preact.js";
import { html } from "./html.js";

/** @import { RefObject } from "../lib/preact.js" */
/** @import { View } from "./html.js" */

/** @type {HTMLDialogElement | null} */
let open = null;

/**
 * Does nothing while another is open.
 * @param {(props: {close: () => void}) => View} content
 */
export function showDialog(content) {
  if (open !== null) {
    return;
  }
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const opener = /** @type {HTMLElement | null} */ (document.activeElement);
  const close = () => {
    open = null;
    render(null, dialog);
    dialog.close();
    dialog.remove();
    (opener?.isConnected ? opener : document.querySelector("main"))?.focus();
  };
  const isBusy = () => dialog.querySelector("[aria-busy=true]") !== null;
  open = dialog;
  dialog.setAttribute("aria-labelledby", "dialog-title");
  dialog.addEventListener("cancel", (event) => isBusy() && event.preventDefault());
  // A second Escape closes a dialog whatever its page says.
  dialog.addEventListener("close", () => open === dialog && (isBusy() ? dialog.showModal() : close()));
  // The rest of a double click, or of a held key, was meant for what was there before.
  dialog.addEventListener("click", (event) => event.detail > 1 && event.stopPropagation(), true);
  dialog.addEventListener("keydown", (event) => event.repeat && event.key !== "Tab" && event.preventDefault());
  dialog.showModal();
  render(html`<${content} close=${close} />`, dialog);
}

/**
 * The harmless button of a dialog, which takes the focus.
 * @param {{onClick: () => void, children: View}} props
 * @returns {View}
 */
export function SafeButton({ onClick, children }) {
  /** @type {RefObject<HTMLButtonElement>} */
  const button = useRef(null);
  useLayoutEffect(() => button.current?.focus(), []);
  return html`<button ref=${button} onClick=${onClick}>${children}</button>`;
}
