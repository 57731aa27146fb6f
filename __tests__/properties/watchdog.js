const vm = require('node:vm');

const context = vm.createContext({});

/** Calls `work`, and throws if it hangs. Jest cannot interrupt a loop that never ends, but a script's timeout can. */
function unlessItHangs(work) {
  context.work = work;
  return vm.runInContext('work()', context, { timeout: 30_000 });
}

module.exports = { unlessItHangs };
