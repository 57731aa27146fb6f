const path = require('node:path');
const { Project } = require('../support/pack.js');

const checkout = new Project(path.join(__dirname, '../..'));
const { unexpanded } = require('../../dist/expansion/unexpanded.js');

const PIPE_NAMES = ['default', 'pipe', 'pipeRes', 'pipeOpt', 'pipeMaybe', 'ignore', 'flow'];
const CALLS = [
  'queries.default`from x in xs select x`',
  "queries.oql('from x in xs select x')",
  'queries.oql.async`from x in xs select x`',
  ...PIPE_NAMES.map((name) => `pipelines.${name}\`1 |> f\``),
  'pipelines.pipe(1, String)',
];

function messageOf(action) {
  try {
    return action();
  } catch (error) {
    return error.message;
  }
}

test('the message names the set-up for Babel and for Next.js', () => {
  expect(unexpanded).toThrow(/'oql\.macro\/babel'.*'babel-plugin-macros'.*withOql from 'oql\.macro\/next'/);
});

test.each(['vite', 'esbuild', 'rollup', 'loader', 'ts-jest', 'register'])('the message names oql.macro/%s', (entry) => {
  expect(unexpanded).toThrow(`oql.macro/${entry}`);
});

test.each([
  ['import', 'module', "import * as queries from 'oql.macro'; import * as pipelines from 'pipe.macro';"],
  ['require', 'commonjs', "const queries = require('oql.macro'), pipelines = require('pipe.macro');"],
  ["a bundler's require", 'commonjs', "const queries = require('./macro/unexpanded.js'), pipelines = queries.pipe;"],
])('each macro that %s gives throws that message', (_, type, imports) => {
  const script = `${imports} console.log(JSON.stringify([${CALLS.map((call) => `() => ${call}`)}].map(${messageOf})));`;
  const messages = JSON.parse(checkout.run('node', [`--input-type=${type}`, '--eval', script]));
  expect(messages).toEqual(CALLS.map(() => messageOf(unexpanded)));
});
