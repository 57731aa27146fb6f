// One program for every React Native set-up, and the engine to run it on.
const path = require('node:path');
const { printedValues, printingModule } = require('../../hosts/support/samples.js');

const PLATFORM_FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };
const HERMES = path.join(__dirname, '../node_modules/hermes-engine-cli', PLATFORM_FOLDERS[process.platform], 'hermes');

/** Hermes has no `Symbol.asyncIterator`, so these meet Babel's stand-in for it from both sides. */
const ASYNC_SAMPLES = [
  ['oql.async`from x in count(3) where x > 1 select x`.toArray()', [2, 3]],
  ['oql.async`from x in count(Infinity) select x`.take(2).toArray()', [1, 2]],
  ['oql.async`from x in [1, 2] from y in count(x) select x * 10 + y`.toArray()', [11, 21, 22]],
  ['oql.async`from x in count(3) join y in count(2) on x === y select y`.toArray()', [1, 2]],
  ['oql.async`from x in count(3) group x by x % 2 into g select g.sum()`.toArray()', [4, 2]],
  ['oql.async`from x in count(3) window x into w select w.sum()`.toArray()', [6, 6, 6]],
  ['oql.async`from x in count(1) full join y in count(2) on x === y select y`.toArray()', [1, 2]],
  ['oql.async`from x in count(Infinity) take while x < 3 select x`.toArray()', [1, 2]],
  ['collect(oql.async`from x in count(3) orderby x desc select x`)', [3, 2, 1]],
  ['collect(oql.async`from x in ${oql.async`from y in count(2) select await y`} select -x`)', [-1, -2]],
  ['collect(Pipe.from((n) => n * 2).over(count(2)))', [2, 4]],
  ['collect(Pipe.from((n) => n * 2).over(oql.async`from x in [1, 2] select x`))', [2, 4]],
  ['oql.async`from x in Pipe.from((n) => n * 2).over(count(2)) select x`.toArray()', [2, 4]],
];

const asyncModule = `
import oql from 'oql.macro';
import { Pipe } from 'pipe.macro/runtime';
async function* count(last) {
  for (let n = 1; n <= last; n++) yield n;
}
async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
const samples = [${ASYNC_SAMPLES.map(([code]) => `async () => ${code}`).join(',\n')}];
Promise.all(samples.map((sample) => sample().catch(String))).then((values) => console.log(JSON.stringify(values)));
`;

const PROGRAM = {
  'index.js': "import './console.js';\nimport './samples.js';\nimport './async.js';\n",
  'console.js': 'globalThis.console = { log: print };\n',
  'samples.js': printingModule.replace(/^main\(\);$/m, 'main().catch((error) => console.log(error.stack));'),
  'async.js': asyncModule,
};

/** Runs a bundle of `PROGRAM`. */
function expectRightOnHermes(project, bundle) {
  const [asyncValues, values] = project.run(HERMES, ['-w', bundle]).trim().split('\n').sort();
  expect(JSON.parse(values)).toEqual(printedValues);
  expect(JSON.parse(asyncValues)).toEqual(ASYNC_SAMPLES.map(([, value]) => value));
}

module.exports = { PROGRAM, expectRightOnHermes };
