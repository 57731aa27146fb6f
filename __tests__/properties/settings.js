const scale = Number(process.env.PROPERTY_SCALE ?? 1);
const seed = process.env.PROPERTY_SEED ?? '1';

/** fast-check's parameters. A failure prints its seed, and PROPERTY_SEED repeats it. */
const settings = (runs) => ({
  numRuns: Math.ceil(runs * scale),
  ...(seed === 'random' ? {} : { seed: Number(seed) }),
  includeErrorInReport: true,
});

/** Jest's limit for one property, in milliseconds. */
const timeLimit = 120_000 * Math.max(1, scale);

module.exports = { settings, timeLimit };
