import { render } from "./lib/preact.js";
import { App } from "./pages/app.js";
import { html } from "./ui/html.js";

render(html`<${App} />`, /** @type {Element} */ (document.getElementById("console")));
