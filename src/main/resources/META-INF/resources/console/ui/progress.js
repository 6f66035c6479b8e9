import { size } from "../values/text.js";
import { html } from "./html.js";

/** @import { View } from "./html.js" */

/**
 * @param {{bytes: number, total: number | null}} props
 * @returns {View}
 */
export function Progress({ bytes, total }) {
  return html`<p class="bar">
    ${total
      ? html`<progress aria-label="Transfer" max=${total} value=${bytes} />`
      : html`<progress aria-label="Transfer" />`}
    <span>${size(bytes)}${total ? ` of ${size(total)}` : ""}</span>
  </p>`;
}
