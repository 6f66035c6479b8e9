/** @file A form with a typed field for each part of a value. */
import { useId, useMemo, useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { submitted } from "../ui/parts.js";
import { scalar } from "./scalars.js";

/** @import { Type, Value } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Scalar } from "./scalars.js" */

/** @typedef {(values: Value[]) => Value} Build */
/** @typedef {{fields: {path: string, kind: Scalar}[], build: Build}} Plan */

const MAX_FIELDS = 32;

/**
 * Fields start empty, so that nothing is written that the user has not typed.
 * @param {{type: Type, label: string, verb: string, choices?: [string, string][],
 *   onValue: (value: Value, caution: string | null, fields: Record<string, string>) => Promise<void>, children?: View}} props
 *   `onValue` also gets a caution and the form's other fields; `choices` replace a single field's own
 * @returns {View}
 */
export function ValueForm({ type, label, verb, choices, onValue, children }) {
  const id = useId();
  const plan = useMemo(() => planFor(type), [type]);
  const [faults, setFaults] = useState(/** @type {(string | null)[]} */ ([]));
  const [busy, setBusy] = useState(false);
  if (plan === null) {
    return html`<p class="quiet">It has too many parts, or no described type. Write its parts one by one.</p>`;
  }

  /** @param {Record<string, string>} given */
  const submit = async (given) => {
    const texts = plan.fields.map((_, index) => given[index]);
    /** @type {Value[]} */
    const values = [];
    const found = plan.fields.map(({ kind }, index) => {
      try {
        values.push(kind.read(texts[index]));
        return null;
      } catch (fault) {
        return /** @type {Error} */ (fault).message;
      }
    });
    setFaults(found);
    if (!busy && values.length === texts.length) {
      const rounded = plan.fields.some(({ kind }, index) => kind.rounds?.(texts[index]));
      setBusy(true);
      await onValue(plan.build(values), rounded ? "The type holds fewer digits. The device gets the nearest number that it can hold." : null, given);
      setBusy(false);
    }
  };

  return html`<form class="value-form" onSubmit=${submitted(submit)}>
    ${plan.fields.map(({ path, kind }, index) => {
      const options = choices ?? kind.choices;
      const field = { id: `${id}-${index}`, name: index, "aria-invalid": Boolean(faults[index]), "aria-describedby": `${id}-${index}-hint` };
      return html`<div class="field">
        <label for=${field.id}>${label} ${path}</label>
        ${options
          ? html`<select ...${field}>
              <option value="">Choose…</option>
              ${options.map(([text, name]) => html`<option value=${text}>${name}</option>`)}
            </select>`
          : html`<input ...${field} autocomplete="off" autocapitalize="off" autocorrect=${false} spellcheck=${false} />`}
        <small id="${field.id}-hint" class=${faults[index] ? "wrong" : "quiet"} aria-live="polite">
          ${faults[index] ?? (options ? "" : kind.hint)}
        </small>
      </div>`;
    })}
    ${children}
    <button class="primary">${verb}</button>
  </form>`;
}

/**
 * The fields, and how their values make up the whole; null where no form can hold it.
 * @param {Type} whole
 * @returns {Plan | null}
 */
function planFor(whole) {
  /** @type {Plan["fields"]} */
  const fields = [];
  /**
   * @param {Type | undefined} type
   * @param {string} path
   * @returns {Build | null}
   */
  function visit(type, path) {
    const kind = scalar(type);
    if (kind !== null) {
      const index = fields.push({ path, kind }) - 1;
      return fields.length > MAX_FIELDS ? null : (values) => values[index];
    }
    const parts = partsOf(type);
    const named = new Set(parts?.map(([name]) => name).filter(Boolean)).size === parts?.length;
    /** @type {Build[]} */
    const builders = [];
    for (const [index, [name, part]] of (parts ?? []).entries()) {
      const builder = visit(part, named ? `${path}.${name}` : `${path}[${index}]`);
      if (builder === null) {
        return null;
      }
      builders.push(builder);
    }
    return (
      parts &&
      ((values) =>
        named
          ? Object.fromEntries(builders.map((build, index) => [parts[index][0], build(values)]))
          : builders.map((build) => build(values)))
    );
  }
  const build = visit(whole, "");
  return build && { fields, build };
}

/**
 * @param {Type | undefined} type
 * @returns {[name: string | null | undefined, type: Type | undefined][] | null}
 */
function partsOf(type) {
  if (type?.array) {
    const { numberOfElements, elementType } = type.array;
    const length = Math.min(numberOfElements, MAX_FIELDS + 1);
    return Array.from({ length }, () => [null, elementType.typeDescription]);
  }
  return type?.structure?.components.map((part) => [part.componentName, part.componentType.typeDescription]) ?? null;
}
