// The data of an application in which a "busy" cell runs: ten shapes of row, with many kinds of key. The other modules
// here work on it first, so that the runtime's shared helpers have seen them all.
import { seeded } from '../workloads/data.js';

const ROWS = 300;

/** How often each piece of work is repeated: enough for the engine to optimise the helpers. */
export const PASSES = 15;

const random = seeded(4);
const below = (limit) => Math.floor(random() * limit);
export const rows = (row) => Array.from({ length: ROWS }, (_, n) => row(n));

class Sensor {
  constructor(serial) {
    this.serial = serial;
    this.site = `site ${below(12)}`;
  }
}

export const users = rows((n) => ({
  uid: n,
  email: `user${n}@example.com`,
  age: 18 + below(60),
  isAdmin: n % 9 === 0,
}));
export const posts = rows((n) => ({
  slug: `post-${n}`,
  author: below(ROWS),
  likes: below(500),
  tags: [`t${below(8)}`, `t${below(30)}`],
}));
export const visits = rows(() => ({
  at: new Date(below(40) * 864e5),
  path: `post-${below(ROWS)}`,
  ms: random() * 900,
}));
export const days = rows((n) => ({ date: new Date(n * 864e5), isHoliday: n % 7 === 0 }));
export const payments = rows((n) => ({
  ref: BigInt(n),
  cents: BigInt(below(1e5)),
  payer: n % 5 ? `user${below(ROWS)}@example.com` : null,
}));
export const cities = rows((n) => ({
  city: `City ${n}`,
  position: { lat: below(9), lon: below(9) },
  people: n % 11 ? below(1e7) : undefined,
}));
export const tiles = rows((n) => [n % 9, below(9), random()]);
export const sensors = rows((n) => new Sensor(n * 2 ** 33));
export const samples = rows((n) => ({
  sensor: sensors[below(ROWS)],
  celsius: n % 13 ? random() * 60 - 20 : NaN,
  version: [below(3), below(9)],
}));
export const words = new Set(rows(() => below(1e6).toString(36)));
