/** @file Every change of a device goes through here: confirmed, sent once, and its outcome told. */
import { useEffect, useRef, useState } from "../lib/hooks.js";
import { SafeButton, showDialog } from "./dialog.js";
import { html } from "./html.js";
import { Facts, Notice } from "./parts.js";
import { Progress } from "./progress.js";

/** @import { Problem } from "../api/problem.js" */
/** @import { Watch } from "../api/transfer.js" */
/** @import { RefObject } from "../lib/preact.js" */
/** @import { View } from "./html.js" */
/** @import { Fact } from "./parts.js" */

/**
 * @typedef {Object} Change
 * @property {string} title
 * @property {string} verb on the button that sends it
 * @property {Fact[]} facts
 * @property {(attempt: Watch & {key: string}) => Promise<string>} send gives what to tell of a success
 * @property {string | null} [caution]
 * @property {number} [bytes] of a transfer
 * @property {() => void} [after] runs whatever the outcome
 */

/** @param {Change} change */
export function confirmChange(change) {
  showDialog(({ close }) => html`<${Confirmation} change=${change} close=${close} />`);
}

/**
 * @param {{change: Change, close: () => void}} props
 * @returns {View}
 */
function Confirmation({ change, close }) {
  // Not state, which would change only with the next drawing.
  /** @type {RefObject<AbortController>} */
  const attempt = useRef(null);
  const [sent, setSent] = useState(/** @type {number | null} */ (null));
  const [outcome, setOutcome] = useState(/** @type {View} */ (null));
  const busy = sent !== null && outcome === null;
  const bytes = change.bytes ?? 0;

  useEffect(() => {
    /** @param {BeforeUnloadEvent} event */
    const warn = (event) => busy && event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [busy]);

  async function send() {
    if (attempt.current !== null) {
      return;
    }
    attempt.current = new AbortController();
    setSent(0);
    try {
      const text = await change.send({ key: newKey(), signal: attempt.current.signal, onProgress: setSent });
      setOutcome(html`<${Notice} tone="">${text}<//>`);
    } catch (problem) {
      setOutcome(html`<${Failure} problem=${problem} />`);
    }
    change.after?.();
  }

  return html`<div aria-busy=${busy}>
    <h2 id="dialog-title">${change.title}</h2>
    <${Facts} facts=${change.facts} />
    ${sent === null && change.caution && html`<${Notice} tone="warning">${change.caution}<//>`}
    ${busy && bytes > 0 && html`<${Progress} bytes=${sent} total=${bytes} />`}
    ${busy && sent >= bytes && html`<${Notice} tone="">Sent. Waiting for the device…<//>`}
    ${outcome}
    <div class="buttons">
      ${sent === null &&
      html`<${SafeButton} onClick=${close}>Cancel<//><button class="primary" onClick=${send}>${change.verb}</button>`}
      ${busy && bytes > 0 && html`<button onClick=${() => attempt.current?.abort()}>Stop the transfer</button>`}
      ${outcome && html`<${SafeButton} key="close" onClick=${close}>Close<//>`}
    </div>
  </div>`;
}

/**
 * @param {{problem: Error & Partial<Problem>}} props
 * @returns {View}
 */
function Failure({ problem }) {
  // Only a refusal that was understood proves that nothing happened.
  return problem.unknown === false
    ? html`<${Notice}><b>It failed.</b> ${problem.message} (${problem.code})<//>`
    : html`<${Notice} tone="warning">
        <b>The outcome is unknown.</b> The device may or may not have done it; look at its state before you try again.
        <br />${problem.message}
      <//>`;
}

/**
 * crypto.randomUUID exists only in a secure context.
 * @returns {string}
 */
function newKey() {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (octet) => octet.toString(16).padStart(2, "0")).join("");
}
