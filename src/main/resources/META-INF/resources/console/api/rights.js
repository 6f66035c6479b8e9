/** @file What to offer. The gateway decides; this only spares the user a refusal. */
import { usePoll } from "../ui/poll.js";
import { at, get } from "./client.js";

/** @import { Polled } from "../ui/poll.js" */
/** @import { Caller, DeviceProps, Role } from "./types.js" */

const ROLES = ["viewer", "operator", "engineer"];

/**
 * @param {Caller} caller
 * @param {Role} role
 * @returns {boolean}
 */
export function hasRole(caller, role) {
  return ROLES.indexOf(caller.role) >= ROLES.indexOf(role);
}

/**
 * For every change but writes, controls and acknowledgements.
 * @param {DeviceProps} props
 * @param {string} service
 * @returns {boolean}
 */
export function mayChange({ device, caller }, service) {
  return hasRole(caller, "engineer") && device.writable === "all" && device.services.includes(service);
}

/**
 * @param {DeviceProps} props
 * @param {string} name a variable or a condition
 * @returns {string | null} why it may not be written or acknowledged; empty until that is known, null if it may
 */
export function useWriteBar({ device, caller }, name) {
  const operates = hasRole(caller, "operator");
  const ask = operates && device.writable === "some";
  /** @type {Polled<{writable: boolean}>} */
  const { data, error } = usePoll(ask ? (signal) => get(at(device.id, "writable", name), signal) : null, 30_000, [
    device.id,
    name,
    ask,
  ]);
  if (!operates) {
    return `The role ${caller.role} only reads.`;
  }
  if (ask && data === null) {
    return error?.message ?? "";
  }
  return device.writable === "all" || data?.writable ? null : "The device's writable setting does not allow it.";
}
