// Plain tables that the user's code changes while a query reads them.
const { Dice } = require('../generate/dice');
const { commonVariables, makeWatch } = require('../observe/world');

// Looking up a global is slow in Jest's sandbox.
const { Array, Date, Map, Set } = globalThis;

/** Keys on which `===` and a hash table disagree, or `===` and the equality of keys. */
function awkwardKeys() {
  return [null, undefined, NaN, 0, -0, '0', 1, '1', 1n, true, new Date(1), new Date(1), [1], [1]];
}

/** `flaw` is the place of the one table that has a row without an owner, or `none`. Without it, the dice decide. */
function makeData({ seed, sizes, flaw }) {
  const dice = new Dice(seed);
  const awkward = awkwardKeys();
  const range = dice.pick([2, 4, 12]);
  const awkwardness = dice.pick([0, 0, 1, 6]);
  const key = () => (awkwardness && dice.oneIn(awkwardness) ? dice.pick(awkward) : dice.below(range));
  // Rows share these objects, and some of them are equal by content.
  const owners = Array.from({ length: 5 }, (_, at) => ({ id: at % 3, tags: [at % 3] }));
  let made = 0;
  const row = (list = []) => ({
    id: made++,
    k: key(),
    j: dice.below(3),
    n: dice.below(9),
    owner: dice.pick(owners),
    list,
  });
  const lists = [0, 3, 60, 60].map((size) => dice.several(size, size, () => row()));
  const tables = sizes.map((size, table) => {
    // Neighbours mostly share their list, so that it is scanned again and again.
    const rows = dice.several(size, size, (at) => row(lists[dice.oneIn(8) ? dice.below(4) : 2 + ((at >> 2) % 2)]));
    const damage = dice.pick([{ owner: null }, { owner: null }, { owner: undefined, j: 0 }, { n: 'x' }, null]);
    const at = dice.below(size);
    if (flaw === table) rows[at].owner = null;
    if (flaw === undefined && size > 0 && dice.oneIn(4)) rows[at] = damage && { ...rows[at], ...damage };
    return rows;
  });
  return { dice, tables, lists, owners, key, row };
}

/** A function that changes the data, each time in another way. */
function meddler({ dice, tables, lists, owners, key, row }, settings, sparesAmounts) {
  const change = (rows, edit) => rows.forEach((item) => item && dice.oneIn(3) && edit(item));
  const inner = () => dice.pick([tables[1], tables[1], tables[2], lists[2]]);
  const changes = [
    () => change(inner(), (item) => (item.k = key())),
    () => change(inner(), (item) => (item.j = dice.below(3))),
    () => change(tables[0], (item) => (item.j = dice.below(3))),
    () => (dice.pick(owners).tags[0] = dice.below(3)),
    () => inner().push(row()),
    () => inner().pop(),
  ];
  if (!sparesAmounts) {
    changes.push(
      () => change(dice.pick(tables), (item) => (item.n = dice.below(9))),
      () => (dice.pick(owners).id = dice.below(3)),
      () => (settings.least = dice.below(5)),
    );
  }
  // A change may come long after the query has settled on a way of working.
  let calm = dice.pick([0, 0, 2, 6, 12]);
  let left = 40;
  return () => calm-- <= 0 && left-- > 0 && dice.several(1, 3, () => dice.pick(changes)());
}

function makeWorld(dataSet, isReference, { sparesAmounts } = {}) {
  const watch = makeWatch();
  const data = makeData(dataSet);
  const settings = { least: 2 };
  const meddle = meddler(data, settings, sparesAmounts);
  const touch = (value) => (meddle(), value);
  const common = commonVariables(watch, isReference);

  function* meddling(rows) {
    for (const row of rows) yield touch(row);
  }
  class MeddlingArray extends Array {
    [Symbol.iterator]() {
      return meddling(this.values());
    }
  }
  const spelled = speller();
  const [xs, ys, zs] = data.tables;
  const variables = {
    ...common,
    xs,
    ys,
    zs,
    ySet: new Set(ys),
    yMap: new Map(ys.map((row, at) => [at, row])),
    yOnce: ys.values(),
    settings,
    touch,
    meddling,
    // These look like plain sources in the query's text.
    xGenerator: meddling(xs),
    xMeddling: MeddlingArray.from(xs),
    xThenables: isReference ? meddling(xs) : xs.map((row) => ({ then: (resolve) => resolve(touch(row)) })),
    zMeddling: { [Symbol.iterator]: () => meddling(zs) },
    // Has the method of a group, which changes nothing.
    impostor: { sum: touch, get: touch, test: touch },
    // Other code runs while the query waits.
    pause: (value) => (isReference ? touch(value) : Promise.resolve(value).then(touch)),
    // What is seen is written down at once, since it may be changed afterwards.
    see: (value) => (common.see(JSON.stringify(value, spelled)), value),
  };
  return { watch, variables, tables: data.tables };
}

/** A replacer for JSON. It numbers arrays, so that one array in two rows does not pass for two of the same contents. */
function speller() {
  const arrays = new Map();
  return (_, value) => {
    if (typeof value === 'bigint' || value === undefined || value !== value) return `${value}`;
    if (!Array.isArray(value)) return value?.list ? `row ${value.id}` : value;
    if (!arrays.has(value)) arrays.set(value, arrays.size);
    return { [`#${arrays.get(value)}`]: value.length, ...value };
  };
}

const variableNames = Object.keys(makeWorld({ seed: 0, sizes: [0, 0, 0] }, true).variables);

module.exports = { makeWorld, variableNames };
