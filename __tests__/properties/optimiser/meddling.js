// The ways in which the user's code can run between the rows of a query, and change its data.
const { code, either } = require('../generate/code');

/** In a row clause. Each takes an expression, and keeps its value. */
const inClause = {
  'a call': (text) => code`touch(${text})`,
  'a method named like an aggregate': (text) => code`impostor.sum(${text})`,
  "a method named like a Map's": (text) => code`impostor.get(${text})`,
  "a method named like a pattern's": (text) => code`impostor.test(${text})`,
  "a method of the file's, named like a string's": (text) => code`ownImpostor.includes(${text})`,
  'a function of the file': (text) => code`ownTouch(${text})`,
  'a function of the file that reads a generator': (text) => code`[lengthOf(zMeddling), ${text}][1]`,
  'a function that has been replaced': (text) => code`replaced(${text})`,
  'a function named like a global': (text) => code`parseInt(${text})`,
  'a callback of an array': (text) => code`[${text}].map(touch)[0]`,
  'a callback of Array.from': (text) => code`Array.from([${text}], touch)[0]`,
  'a stored query': (text) => code`[xStored.first(), ${text}][1]`,
  'a Set of a generator': (text) => code`[new Set(zMeddling), ${text}][1]`,
  'a spread of a generator': (text) => code`[...zMeddling, ${text}].at(-1)`,
  'a tagged template': (text) => code`[touch\\\`\\\`, ${text}][1]`,
  'a constructor': (text) => code`[new Meddler(), ${text}][1]`,
  'an assignment to a variable': (text) => code`[least = (least + 1) % 5, ${text}][1]`,
  'an assignment to a field': (text) => code`[ys[ys[0].n].k = ys[0].n % 3, ys[0].n = (ys[0].n + 1) % 9, ${text}][2]`,
  'an increment': (text) => code`[ys[0].n++, xs[0].n++, ${text}][2]`,
  'a delete': (text) => code`[delete ys[${text} % 9]?.n, ${text}][1]`,
};

const awaited = (text) => either(code`(await pause(${text}))`, code`pause(${text})`);

const selecting = (table) => either(`(from r in ${table} select touch(r))`, `asGroup(${table}).map((r) => touch(r))`);

/** Sources of the rows of `xs`, and of those of `zs`. */
const firstSources = ['xGenerator', 'xMeddling', 'meddling(xs)', 'xStored', selecting('xs')];
const smallSources = ['zMeddling', 'zMeddling', 'meddling(zs)', selecting('zs')];

const visit = (change) => `(v) => (see(v), ${change}, v)`;

/** Consumers that run `change` after each row. `wait` is `await ` in an async query. */
const consumers = {
  'the body of a loop': (rows, change, wait) => code`for ${wait}(const v of ${rows}) { see(v); ${change}; }`,
  forEach: (rows, change, wait) => code`${wait}${rows}.forEach(${visit(change)});`,
  count: (rows, change, wait) => code`${wait}${rows}.count(${visit(change)});`,
  toSet: (rows, change, wait) => code`${wait}${rows}.toSet(${visit(change)});`,
  reduce: (rows, change, wait) => code`${wait}${rows}.reduce((_, v) => (see(v), ${change}), 0);`,
  map: (rows, change, wait) => code`${wait}${rows}.map(${visit(change)}).take(30).count();`,
  filter: (rows, change, wait) => code`${wait}${rows}.filter(${visit(change)}).count();`,
  takeWhile: (rows, change, wait) => code`${wait}${rows}.takeWhile(${visit(change)}).count();`,
  flatMap: (rows, change, wait) => code`${wait}${rows}.flatMap(${visit(change)}).count();`,
  zip: (rows, _, wait) => code`see(${wait}${rows}.zip(meddling(range(0, 30))).toArray());`,
  'calls of next': (rows, change, wait) => code`const cursor = ${rows}[Symbol.${wait ? 'asyncIterator' : 'iterator'}]();
    for (let step; !(step = ${wait}cursor.next()).done; ${change}) see(step.value);`,
  // Only closures in the rows can tell.
  'code after the run': (rows, change, wait) => code`for (const v of ${wait}${rows}.toArray()) { see(v); ${change}; }`,
};

module.exports = { awaited, consumers, firstSources, inClause, smallSources };
