/** @file The place in the console, in the fragment of the URL. */
import { useLayoutEffect, useState } from "../lib/hooks.js";

/**
 * @param {...string} segments
 * @returns {string}
 */
export function link(...segments) {
  return `#/${segments.map(encodeURIComponent).join("/")}`;
}

/** @returns {string[]} */
export function useRoute() {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const follow = () => setHash(location.hash);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  try {
    return hash.split("/").slice(1).filter(Boolean).map(decodeURIComponent);
  } catch {
    return [];
  }
}
