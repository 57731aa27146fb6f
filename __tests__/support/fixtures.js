// A fixture is a folder with an `input.*` module and its snapshots: `output.*` and `result.txt`, or, below a folder
// named `errors`, `error.txt`. Nothing here needs Jest, so any Node.js process can run fixtures with any Babel.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { inspect } = require('node:util');

const checkout = path.join(__dirname, '../..');
const INPUT = /^input\.[jt]sx?$/;
const AsyncFunction = (async () => {}).constructor;

function inputsBelow(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory()) return INPUT.test(entry.name) ? [file] : [];
    return entry.name === 'node_modules' || entry.name.startsWith('.') ? [] : inputsBelow(file);
  });
}

/** The fixtures in `fixtures/` and in the `fixtures` folders of `examples/`, sorted by name. */
function listFixtures(root = checkout) {
  return ['fixtures', 'examples']
    .flatMap((top) => inputsBelow(path.join(root, top)))
    .sort()
    .flatMap((input) => {
      const folder = path.dirname(input);
      const parts = path.relative(root, folder).split(path.sep);
      if (!parts.includes('fixtures')) return [];
      return { name: parts.join('/'), folder, input, isError: parts.includes('errors') };
    });
}

/** The stored snapshots of a fixture, by file name. One that was never written is absent. */
function storedSnapshots({ folder }) {
  const names = fs.readdirSync(folder).filter((name) => /^(output\.[jt]sx?|result\.txt|error\.txt)$/.test(name));
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

function describeError({ code, line, column, reason, message }) {
  const frame = message.slice(message.indexOf('\n', message.indexOf('\n--> ') + 1) + 1);
  return `${code} at ${line}:${column}\n${reason}\n\n${frame}\n`;
}

/**
 * `plugin` is `macros` or `oql.macro/babel`. Plugins and presets resolve from `cwd`, and a fixture's imports from its
 * own folder.
 */
function fixtureRunner({ babel = require('@babel/core'), cwd = checkout, plugin = 'macros' } = {}) {
  const transform = (code, { input }, options) =>
    babel.transformSync(code, {
      filename: input,
      cwd,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      compact: false,
      parserOpts: { plugins: [...(/\.tsx?$/.test(input) ? ['typescript'] : []), ...(/x$/.test(input) ? ['jsx'] : [])] },
      ...options,
    }).code;

  /** The fixture's input, with only its macros expanded. */
  function expand(fixture) {
    const code = fs.readFileSync(fixture.input, 'utf8');
    // babel-plugin-macros does not load TypeScript.
    const isTypeScript = ([, source]) => fs.existsSync(path.join(fixture.folder, `${source}.ts`));
    const plugins = [[...code.matchAll(/'(\.[^']*\.macro)'/g)].some(isTypeScript) ? 'oql.macro/babel' : plugin];
    return `${transform(code, fixture, { plugins })}\n`;
  }

  /** Runs expanded code as the fixture's module, and prints its default export. JSX becomes calls of its own `h`. */
  async function run(fixture, code = expand(fixture)) {
    const react = ['@babel/preset-react', { runtime: 'classic', pragma: 'h', pragmaFrag: 'null', development: false }];
    const script = transform(code, fixture, {
      plugins: ['@babel/plugin-transform-modules-commonjs'],
      presets: ['@babel/preset-typescript', ...(/x$/.test(fixture.input) ? [react] : [])],
    });
    const exports = {};
    await new AsyncFunction('exports', 'require', script)(exports, createRequire(fixture.input));
    if (!('default' in exports)) throw new Error(`${fixture.name} has no default export.`);
    const unabridged = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: 100 };
    return `${inspect(await exports.default, unabridged)}\n`;
  }

  function expandToError(fixture) {
    try {
      expand(fixture);
    } catch (error) {
      if (error.name !== 'MacroError') throw error;
      return describeError(error);
    }
    throw new Error(`${fixture.name} is an error fixture, but it compiles.`);
  }

  /** What the fixture's snapshots should be, in the shape of `storedSnapshots`. */
  async function snapshots(fixture) {
    if (fixture.isError) return { 'error.txt': expandToError(fixture) };
    const code = expand(fixture);
    return { [`output${path.extname(fixture.input)}`]: code, 'result.txt': await run(fixture, code) };
  }

  return { expand, run, snapshots };
}

module.exports = { listFixtures, storedSnapshots, fixtureRunner };
