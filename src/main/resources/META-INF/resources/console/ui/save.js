/** @file Saves content from the gateway as a file. A plain link could not send the key. */
import { fetchContent } from "../api/transfer.js";
import { useEffect, useMemo, useState } from "../lib/hooks.js";
import { size } from "../values/text.js";
import { SafeButton, showDialog } from "./dialog.js";
import { html } from "./html.js";
import { Facts, Notice } from "./parts.js";
import { Progress } from "./progress.js";

/** @import { Problem } from "../api/problem.js" */
/** @import { View } from "./html.js" */
/** @import { Fact } from "./parts.js" */

/**
 * @param {string} path
 * @param {string} name of the file
 * @param {number | null} total how many bytes to expect
 */
export function save(path, name, total) {
  showDialog(({ close }) => html`<${Saving} ...${{ path, name, total, close }} />`);
}

/**
 * @param {{path: string, name: string, total: number | null, close: () => void}} props
 * @returns {View}
 */
function Saving({ path, name, total, close }) {
  const stop = useMemo(() => new AbortController(), []);
  const [bytes, setBytes] = useState(0);
  const [outcome, setOutcome] = useState(/** @type {View} */ (null));
  useEffect(() => {
    fetchContent(path, { signal: stop.signal, onProgress: setBytes }).then(
      (answer) => {
        /** @type {Blob} */
        const content = answer.response;
        offer(content, name);
        // A domain needs these again when it goes back to a device.
        /** @type {Fact[]} */
        const facts = [
          ["Capabilities", answer.getResponseHeader("MMS-Capabilities")],
          ["Load data", answer.getResponseHeader("MMS-Load-Data")],
          ["Further entries", answer.getResponseHeader("Link") && "are left out; save them from a later time on"],
        ];
        setOutcome(html`<${Notice} tone="">Fetched ${size(content.size)}.<//><${Facts} facts=${facts} />`);
      },
      (/** @type {Problem} */ problem) => setOutcome(html`<${Notice}><b>Nothing was saved.</b> ${problem.message}<//>`),
    );
    return () => stop.abort();
  }, []);
  return html`
    <h2 id="dialog-title">Save ${name}</h2>
    ${outcome ?? html`<${Progress} bytes=${bytes} total=${total} />`}
    <div class="buttons"><${SafeButton} onClick=${close}>${outcome ? "Close" : "Cancel"}<//></div>
  `;
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function offer(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
