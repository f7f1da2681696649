/** @import {Notice} from "./types.js" */
import { call } from "./api.js";

// The ledger speaks every five seconds. A connection that has only gone quiet is as lost as one that has closed.
const SILENCE_MS = 12_000;

/**
 * Follows the entry stream until it fails, which it always does in the end. EventSource cannot send a token.
 * @param {() => void} onOpen
 * @param {(entry: Notice | null) => void} onEvent given null for an authority that has become overdue
 */
export async function follow(onOpen, onEvent) {
  const connection = new AbortController();
  let watchdog = setTimeout(() => connection.abort(), SILENCE_MS);
  try {
    const response = await call("entries/stream", {}, { signal: connection.signal });
    const reader = /** @type {ReadableStream<BufferSource>} */ (response.body)
      .pipeThrough(new TextDecoderStream())
      .getReader();
    onOpen();
    let unread = "";
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => connection.abort(), SILENCE_MS);
      const events = (unread + chunk.value).split("\n\n");
      unread = events.pop() ?? "";
      for (const event of events) {
        const data = event.indexOf("\ndata:");
        if (data >= 0) onEvent(event.startsWith("event: alarm") ? null : JSON.parse(event.slice(data + 6)));
      }
    }
  } finally {
    clearTimeout(watchdog);
    connection.abort();
  }
}
