/** @file Server-sent events by way of fetch, since EventSource cannot send a key. */
import { url } from "./client.js";
import { authorization } from "./credential.js";
import { refusal, silence } from "./problem.js";

const RETRY_MILLIS = 2000;

/** The gateway sends a comment every 15 s. */
const SILENCE_MILLIS = 40_000;

/** Twice the largest report. */
const MAX_EVENT_CHARACTERS = 16 << 20;

/**
 * Follows the stream while the tab is shown: a browser has six connections for all its tabs.
 * @param {string | null} device null for all
 * @param {(name: string, data: string) => void} onEvent
 * @param {(failure: Error | null) => void} onState gets null each time that it is open
 * @returns {() => void} ends it
 */
export function follow(device, onEvent, onState) {
  let lastId = "";
  let timer = 0;
  let current = new AbortController();

  /** @param {string} block */
  function dispatch(block) {
    /** @param {string} name */
    const field = (name) => block.match(new RegExp(`(?:^|\\n)${name}: ?([^\\n]*)`))?.[1];
    lastId = field("id") ?? lastId;
    const data = field("data");
    if (data) {
      onEvent(field("event") ?? "", data);
    }
  }

  /** @param {AbortSignal} signal */
  async function listen(signal) {
    const response = await fetch(url(device ? `stream?device=${encodeURIComponent(device)}` : "stream"), {
      signal,
      cache: "no-store",
      headers: { ...authorization(), ...(lastId && { "Last-Event-ID": lastId }) },
    });
    if (!response.ok) {
      // An ID from before replicas came or went would be refused for ever.
      if (response.status === 400 && lastId) {
        lastId = "";
        onEvent("gap", '{"kind":"gap","reason":"stream-behind","detail":"the stream could not be resumed"}');
      }
      throw refusal(response.status, await response.text());
    }
    onState(null);
    if (response.body === null) {
      throw silence();
    }
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = ""; rest.length < MAX_EVENT_CHARACTERS; ) {
      const { done, value } = await reader.read();
      if (done || signal.aborted) {
        break;
      }
      openIn(SILENCE_MILLIS);
      const blocks = (rest + value).split("\n\n");
      rest = blocks.pop() ?? "";
      blocks.forEach(dispatch);
    }
    throw silence();
  }

  /** @param {number} millis */
  function openIn(millis) {
    clearTimeout(timer);
    timer = setTimeout(() => {
      onState(silence());
      open();
    }, millis);
  }

  function close() {
    clearTimeout(timer);
    current.abort();
  }

  function open() {
    close();
    if (!document.hidden) {
      current = new AbortController();
      const { signal } = current;
      openIn(SILENCE_MILLIS);
      listen(signal).catch((/** @type {Error} */ failure) => {
        if (!signal.aborted) {
          onState("code" in failure ? failure : silence());
          openIn(RETRY_MILLIS);
        }
      });
    }
  }

  document.addEventListener("visibilitychange", open);
  open();
  return () => {
    document.removeEventListener("visibilitychange", open);
    close();
  };
}
