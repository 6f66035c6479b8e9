import { useEffect, useRef, useState } from "../lib/hooks.js";

/**
 * So that a row asks its device only while it is on the screen.
 * @returns {[{current: ?Element}, boolean]} the ref for an element, and whether that is in view
 */
export function useSeen() {
  const element = useRef(null);
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setSeen(entries.at(-1).isIntersecting));
    if (element.current) {
      observer.observe(element.current);
    }
    return () => observer.disconnect();
  }, []);
  return [element, seen];
}
