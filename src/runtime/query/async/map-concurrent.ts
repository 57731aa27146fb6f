import type { Callback } from '../methods/aggregates.js';
import { ignore } from './protocols.js';
import type { AsyncStart } from './run.js';

/** Calls `callback` for up to `limit` rows ahead of the receiver, which gets the answers in the order of the rows. */
export const mapConcurrent =
  (source: AsyncStart, callback: Callback, limit: number): AsyncStart =>
  (run, receive) => {
    /** For each row in hand: whether the run is to end, once that row has been passed on. */
    const inHand: Promise<boolean | void>[] = [];
    let last: Promise<boolean | void> = Promise.resolve();
    let index = 0;
    let isOver = false;
    let interrupt: (outcome: Promise<unknown>) => void = ignore;

    run.wanted = Infinity;
    const feed = source(run, (row) => {
      if (isOver) return true;
      const answer = new Promise((resolve) => resolve(callback(row, index++)));
      // A failure waits for its turn, and no further call is worth starting.
      answer.catch(() => (isOver = true));
      const passed = (last = last.then(async (hasEnded) => hasEnded || receive(await answer)));
      // The source may be idle when the receiver has had enough.
      const end = (): void => {
        isOver = true;
        interrupt(passed);
      };
      passed.then((hasEnded) => hasEnded && end(), end);
      return inHand.push(passed) >= limit && inHand.shift();
    });

    return (
      feed &&
      (() =>
        new Promise((resolve, reject) => {
          interrupt = resolve;
          // If the source fails, the rows before the failure come first.
          const afterRowsInHand = (error: unknown): Promise<unknown> =>
            last.then((hasEnded) => hasEnded || Promise.reject(error));
          feed()
            .then(() => last, afterRowsInHand)
            .then(resolve, reject);
        }))
    );
  };
