/** Ends a run on which the reference gives no verdict: it would take too long, or the manual leaves its outcome open. */
class NoVerdict extends Error {}

const WORK_LIMIT = 20_000_000;

class Referee {
  mayThrow = false;
  #work = 0;

  /** Counts the work of the reference's nested loops. */
  step(cost) {
    if ((this.#work += cost) > WORK_LIMIT) throw new NoVerdict();
    return true;
  }

  /** Notes that the language lets this run throw. */
  allowError() {
    this.mayThrow = true;
  }
}

module.exports = { NoVerdict, Referee };
