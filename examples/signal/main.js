// Finds the bursts in a signal: a chain of stateful pipes follows its loudness, and a query sums up each burst.
// Usage: node -r ./examples/register.js examples/signal/main.js
import oql from 'oql.macro';
import { compose, Pipe } from 'pipe.macro/runtime';
import { table } from '../table';

const SAMPLES_PER_SECOND = 1000;

/** The mean of the last `size` inputs, counting silence before the first. */
class MovingAverage extends Pipe {
  constructor(size) {
    super();
    this.size = size;
    this.reset();
  }

  next(input) {
    this.window = [...this.window.slice(1), input];
    return this.window.reduce((sum, value) => sum + value) / this.size;
  }

  reset() {
    this.window = new Array(this.size).fill(0);
  }
}

/** Gives the number of the burst that a level belongs to, or 0. Two thresholds keep it from flickering at an edge. */
class Gate extends Pipe {
  bursts = 0;
  isOpen = false;

  next(level) {
    if (!this.isOpen && level > 0.2) this.bursts++;
    this.isOpen = level > (this.isOpen ? 0.1 : 0.2);
    return this.isOpen ? this.bursts : 0;
  }

  reset() {
    this.bursts = 0;
    this.isOpen = false;
  }
}

/** A 50 Hz tone, sounding for the last 200 ms of each second, and louder each time. */
function tone(sample) {
  const second = sample / SAMPLES_PER_SECOND;
  const amplitude = sample % SAMPLES_PER_SECOND >= 800 ? Math.ceil(second) : 0;
  return amplitude * Math.sin(2 * Math.PI * 50 * second);
}

const loudness = compose((x) => x * x, new MovingAverage(20), Math.sqrt);

// An endless source of [sample number, [level, burst]].
const signal = Pipe.counter().connect([tone, loudness, new Gate().bypass()]).enumerate();

const bursts = oql`
  from [sample, [level, burst]] in signal
  take 3.5 * SAMPLES_PER_SECOND
  where burst > 0
  group { sample, level } by burst into g
  select {
    burst: g.key,
    'starts (ms)': g.min((s) => s.sample),
    'lasts (ms)': g.count(),
    'peak level': g.max((s) => s.level),
  }
`;

console.log(table(bursts.toArray()));
