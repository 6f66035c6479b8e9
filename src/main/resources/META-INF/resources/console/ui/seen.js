import { useEffect, useRef, useState } from "../lib/hooks.js";

/** @import { RefObject } from "../lib/preact.js" */

/**
 * So that a row asks its device only while it is on the screen.
 * @returns {[RefObject<Element>, boolean]} the ref for an element, and whether that is in view
 */
export function useSeen() {
  /** @type {RefObject<Element>} */
  const element = useRef(null);
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setSeen(entries[entries.length - 1].isIntersecting));
    if (element.current) {
      observer.observe(element.current);
    }
    return () => observer.disconnect();
  }, []);
  return [element, seen];
}
