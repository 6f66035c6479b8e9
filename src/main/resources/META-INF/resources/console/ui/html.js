/** @file Templates. What is put into one becomes text or a property, never markup. */
import htm from "../lib/htm.js";
import { h } from "../lib/preact.js";

/** @import { ComponentChildren } from "../lib/preact.js" */

/** @typedef {ComponentChildren} View */

/**
 * @template {Element} T
 * @typedef {Event & {target: T}} EventOn
 */

/** @type {(strings: TemplateStringsArray, ...values: unknown[]) => View} */
export const html = htm.bind(h);
