import { useLayoutEffect, useRef, useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Notice, submitted } from "../ui/parts.js";

/** @import { RefObject } from "../lib/preact.js" */
/** @import { View } from "../ui/html.js" */

/**
 * @param {{refusal: string | null, onKey: (key: string) => void}} props
 * @returns {View}
 */
export function SignIn({ refusal, onKey }) {
  /** @type {RefObject<HTMLInputElement>} */
  const input = useRef(null);
  const [unfit, setUnfit] = useState(false);
  useLayoutEffect(() => input.current?.focus(), []);
  /** @param {{key: string}} fields */
  const submit = ({ key }) => {
    const fits = /^[ -~]+$/.test(key.trim());
    setUnfit(!fits);
    if (fits) {
      onKey(key.trim());
    }
  };
  const fault = unfit ? "A key has only printable ASCII characters." : refusal;
  return html`<form class="panel sign-in" method="post" onSubmit=${submitted(submit)}>
    <h1>Sign in</h1>
    <label class="field">API key or token <input ref=${input} type="password" name="key" required autocomplete="off" /></label>
    ${fault && html`<${Notice}>${fault}<//>`}
    ${!isSecureContext && html`<${Notice} tone="warning">This connection is not encrypted, so the key can be read on the network.<//>`}
    <button class="primary">Sign in</button>
    <small class="quiet">This tab keeps it until you sign out or close the tab.</small>
  </form>`;
}
