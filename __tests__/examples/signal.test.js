const { runExample } = require('../support/run-example');

test('finds the three bursts of the tone', () => {
  const { status, stdout } = runExample('signal/main.js');
  const lines = stdout.trim().split('\n').slice(2);
  const rows = lines.map((line) => line.replaceAll(',', '').trim().split(/ +/).map(Number));
  expect({ status, bursts: rows.map(([burst]) => burst) }).toEqual({ status: 0, bursts: [1, 2, 3] });

  // The tone sounds for 200 ms from 800 ms into each second, and the 20 ms average lags behind it.
  for (const [burst, starts, lasts, peak] of rows) {
    expect(Math.floor(starts / 20) * 20).toBe(burst * 1000 - 200);
    expect(Math.floor(lasts / 20) * 20).toBe(200);
    expect(peak).toBeCloseTo(burst / Math.SQRT2, 1);
  }
});
