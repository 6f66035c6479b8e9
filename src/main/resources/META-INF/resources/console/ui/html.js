/** @file Templates. What is put into one becomes text or a property, never markup. */
import htm from "../lib/htm.js";
import { h } from "../lib/preact.js";

/** @typedef {?(Object|string|boolean)} View */

/** @type {function(!TemplateStringsArray, ...*): !View} */
export const html = htm.bind(h);
