// Over sources that push, stall and fail early, an async query gives the rows and the failure that the reference does
// over arrays. It leaves nothing open, and nothing that would end the process.
const { execFile } = require('node:child_process');
const { promisify } = require('node:util');
const { timeLimit } = require('./settings');

test(
  'async queries over streams, emitters and promises agree with the reference',
  async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [require.resolve('./streams/check')], {
      timeout: timeLimit,
    });
    const { failure, tally } = JSON.parse(stdout);
    if (failure) throw new Error(failure);
    // Runs ended in each way, and calls of `mapConcurrent` did overlap.
    for (const count of Object.values(tally)) expect(count).toBeGreaterThan(10);
  },
  timeLimit,
);
