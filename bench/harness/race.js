/** A call this long has warmed itself up by its first run. */
const LONG_CALL_MS = 400;

export const isLong = (cell) => cell.firstRun.ms >= LONG_CALL_MS;

/** A cell stops once its samples add up to this, if it has given `FEWEST_SAMPLES`. */
const ENOUGH_MS = 200;
const FEWEST_SAMPLES = 2;

/** A rival that takes this many times as long as the fastest rival is no contender for first place. */
const FAR_BEHIND = 2;

const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * Gives each cell's samples, in ms for a call, by contender id. The cells take turns, one sample at a time and one
 * cell at a time, so that a slow spell of the machine falls on all alike.
 */
export async function race(cells, { samples, clock }) {
  await Promise.all(cells.map((cell) => cell.ask('collect')));
  // A warm-up lasts for an amount of CPU time, so all can run at once.
  await Promise.all(cells.map((cell) => isLong(cell) || cell.ask('warmUp')));

  const times = new Map(cells.map((cell) => [cell, []]));
  const rivals = cells.filter(({ contender }) => contender.isRival);
  const bestOf = (...some) => Math.min(...some.flatMap((cell) => times.get(cell)));
  const isFarBehind = (cell) => rivals.includes(cell) && bestOf(cell) > FAR_BEHIND * bestOf(...rivals);
  function hasEnough(cell) {
    const taken = times.get(cell);
    const isCostly = sum(taken) > ENOUGH_MS;
    return taken.length >= FEWEST_SAMPLES ? isCostly || isFarBehind(cell) : isCostly && isFarBehind(cell);
  }

  for (let turn = 0; turn < samples; turn++) {
    const running = cells.filter((cell) => !hasEnough(cell));
    for (const cell of turn % 2 ? running.toReversed() : running) {
      times.get(cell).push(await cell.ask('sample', { clock }));
    }
  }
  return Object.fromEntries(cells.map((cell) => [cell.contender.id, times.get(cell)]));
}
