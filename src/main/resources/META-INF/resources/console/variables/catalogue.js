/** @file The names of one device, listed a domain at a time as they are wanted. */
import { at, get } from "../api/client.js";
import { grow } from "./nodes.js";

/** @typedef {import("./nodes.js").Node} Node */
/** @typedef {Node & {all?: !Array<!Node>, loading?: ?Promise<void>, error?: ?Error}} Domain */

/** Browsers lay out nothing much taller than this many rows. */
export const MAX_ROWS = 400_000;

/** A search lists no further domain past this. */
const MAX_NAMES = 1_000_000;

export class Catalogue {
  /** @type {!Array<!Domain>} */
  domains = [];

  /** @type {?Error} */
  error = null;

  /** Counts the changes. */
  version = 0;

  /** @type {function(): void} */
  onChange = () => {};

  /** @param {string} device */
  constructor(device) {
    this.device = device;
  }

  /** Does nothing once it has succeeded. */
  async start() {
    if (this.domains.length > 0 && this.error === null) {
      return;
    }
    const domain = (name, label) => ({ name, label, parent: null, children: null, kind: "domain" });
    this.error = null;
    const { names } = await get(at(this.device, "domains")).catch((problem) => {
      this.error = problem;
      return { names: [] };
    });
    this.domains = [...names.map((name) => domain(name, name)), domain("", "(no domain)")];
    if (names.length <= 1) {
      this.setOpen(this.domains[0], true);
    }
    this.#changed();
  }

  /**
   * @param {!Node} node
   * @param {boolean} open
   */
  setOpen(node, open) {
    node.open = open;
    if (open && node.kind === "domain") {
      this.#list(node);
    }
    this.#changed();
  }

  /**
   * For a search. One domain at a time, to leave the device room for others.
   * @param {!AbortSignal} signal
   */
  async listAll(signal) {
    let names = 0;
    for (const domain of this.domains) {
      if (signal.aborted || names > MAX_NAMES) {
        return;
      }
      await this.#list(domain);
      names += domain.all?.length ?? 0;
    }
  }

  /**
   * @param {string} query words that a name must all hold; empty for the tree as it is opened
   * @returns {!Array<!Node>}
   */
  rows(query) {
    const rows = [];
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (node) => {
      node.searched ??= (node.name === node.listed ? node.name : `${node.name} ${node.listed ?? ""}`).toLowerCase();
      return node.kind !== "group" && words.every((word) => node.searched.includes(word));
    };
    const add = (node) => rows.length < MAX_ROWS && rows.push(node);
    const walk = (node) => add(node) && node.open && node.children?.forEach(walk);
    if (words.length === 0) {
      this.domains.forEach(walk);
    } else {
      this.domains.forEach((domain) => domain.all?.forEach((node) => matches(node) && add(node)));
    }
    return rows;
  }

  #list(domain) {
    if (!domain.all && !domain.loading) {
      domain.error = null;
      domain.loading = get(`${at(this.device, "variables")}?domain=${encodeURIComponent(domain.name)}`)
        .then(({ names }) => (domain.all = grow(domain, names)))
        .catch((problem) => (domain.error = problem))
        .then(() => {
          domain.loading = null;
          this.#changed();
        });
    }
    return domain.loading;
  }

  #changed() {
    this.version++;
    this.onChange();
  }
}
