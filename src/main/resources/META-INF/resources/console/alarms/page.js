/** @file The alarm list and the feed, which share one stream. */
import { at, get } from "../api/client.js";
import { parse } from "../api/json.js";
import { follow } from "../api/stream.js";
import { useEffect, useMemo, useRef, useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Notice } from "../ui/parts.js";
import { useRedraw } from "../ui/poll.js";
import { Board } from "./board.js";
import { Feed } from "./feed.js";
import { AlarmList } from "./list.js";
import { KINDS, Messages } from "./messages.js";

/** @import { Caller, Device, Notification } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Message } from "./messages.js" */

const DRAW_MILLIS = 250;

/** With more devices, the feed starts empty. */
const MAX_HISTORIES = 20;

/**
 * @param {{devices: Device[], only: string | null, caller: Caller}} props
 *   `only` is the device of a device's own page
 * @returns {View}
 */
export function Alarms({ devices, only, caller }) {
  const redraw = useThrottledRedraw();
  const board = useMemo(() => new Board(redraw), []);
  const messages = useMemo(() => new Messages(), []);
  const [stream, setStream] = useState({ live: false, failure: /** @type {Error | null} */ (null) });
  const alarming = devices.filter(canAlarm);
  const ids = alarming.map(({ id }) => id);

  useEffect(() => board.watch(ids), [ids.join()]);
  useEffect(() => {
    let opened = false;
    /** @type {(name: string, data: string) => void} */
    const onEvent = (name, data) => {
      if (name === "status" || KINDS.includes(name)) {
        /** @type {Message} */
        const message = parse(data);
        messages.add(message);
        if (name !== "report" && name !== "journal" && message.device !== undefined) {
          board.touch(message.device);
        }
        redraw();
      }
    };
    /** @param {Error | null} failure */
    const onState = (failure) => {
      setStream({ live: failure === null, failure });
      if (failure === null) {
        for (const device of board.lists.keys()) {
          board.touch(device);
        }
      }
      // Only now, so that nothing falls between the history and the stream.
      if (failure === null && !opened) {
        opened = true;
        recall(devices.length > MAX_HISTORIES ? [] : devices, messages).then(redraw);
      }
    };
    const stop = follow(only, onEvent, onState);
    return () => {
      stop();
      board.close();
    };
  }, []);

  return html`
    ${stream.failure && html`<${Notice}>The stream is interrupted, and will be resumed. ${stream.failure.message}<//>`}
    <section aria-label="Alarms">
      <div class="bar"><h2>Active or not acknowledged</h2><span class="quiet">The most severe, 0, comes first</span></div>
      <${AlarmList} board=${board} devices=${alarming} caller=${caller} cutOff=${stream.failure !== null} />
    </section>
    <section aria-label="Feed"><${Feed} messages=${messages} live=${stream.live} /></section>
  `;
}

/**
 * One that is away counts, so that its silence is not taken for calm.
 * @param {Device} device
 * @returns {boolean}
 */
function canAlarm({ state, services, subscriptions }) {
  return (
    state !== "disabled" &&
    (services.length === 0 || services.includes("getAlarmSummary") || subscriptions.some(({ kind }) => kind === "event"))
  );
}

/**
 * @param {Device[]} devices
 * @param {Messages} messages
 */
async function recall(devices, messages) {
  for (const { id } of devices) {
    // The feed is of use without its past.
    /** @type {{notifications: Notification[]}} */
    const { notifications } = await get(`${at(id, "notifications")}?limit=50`).catch(() => ({ notifications: [] }));
    messages.addEarlier(notifications);
  }
}

/** @returns {() => void} */
function useThrottledRedraw() {
  const redraw = useRedraw();
  const timer = useRef(0);
  return () => {
    timer.current ||= setTimeout(() => {
      timer.current = 0;
      redraw();
    }, DRAW_MILLIS);
  };
}
