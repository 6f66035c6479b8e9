/** @file The names of one device, listed a domain at a time as they are wanted. */
import { at, get } from "../api/client.js";
import { meansNoNames } from "../api/problem.js";
import { grow } from "./nodes.js";

/** @import { Problem } from "../api/problem.js" */
/** @import { NameList } from "../api/types.js" */
/** @import { Node } from "./nodes.js" */

/** Browsers lay out nothing much taller than this many rows. */
export const MAX_ROWS = 400_000;

/** A search lists no further domain past this. */
const MAX_NAMES = 1_000_000;

export class Catalogue {
  /** @type {Node[]} */
  domains = [];

  /** @type {Error | null} */
  error = null;

  /** Counts the changes. */
  version = 0;

  /** @type {() => void} */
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
    /** @type {(name: string, label: string) => Node} */
    const domain = (name, label) => ({ name, label, parent: null, children: null, kind: "domain" });
    this.error = null;
    /** @type {NameList} */
    const { names } = await get(at(this.device, "domains")).catch((/** @type {Problem} */ problem) => {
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
   * @param {Node} node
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
   * @param {AbortSignal} signal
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
   * @returns {Node[]}
   */
  rows(query) {
    /** @type {Node[]} */
    const rows = [];
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    /** @param {Node} node */
    const matches = (node) => {
      node.searched ??= (node.name === node.listed ? node.name : `${node.name} ${node.listed ?? ""}`).toLowerCase();
      const { searched } = node;
      return node.kind !== "group" && words.every((word) => searched.includes(word));
    };
    /** @param {Node} node */
    const add = (node) => rows.length < MAX_ROWS && rows.push(node);
    /** @type {(node: Node) => unknown} */
    const walk = (node) => add(node) && node.open && node.children?.forEach(walk);
    if (words.length === 0) {
      this.domains.forEach(walk);
    } else {
      for (const domain of this.domains) {
        domain.all?.filter(matches).forEach(add);
      }
    }
    return rows;
  }

  /** @param {Node} domain */
  #list(domain) {
    if (!domain.all && !domain.loading) {
      domain.error = null;
      domain.loading = get(`${at(this.device, "variables")}?domain=${encodeURIComponent(domain.name)}`)
        .then((/** @type {NameList} */ { names }) => {
          domain.all = grow(domain, names);
        })
        .catch((/** @type {import("../api/problem.js").Problem} */ problem) => {
          if (meansNoNames(domain.name, problem)) {
            domain.all = grow(domain, []);
          } else {
            domain.error = problem;
          }
        })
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
