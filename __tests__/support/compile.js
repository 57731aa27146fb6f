const babel = require('@babel/core');
const { createRequire } = require('node:module');
const path = require('node:path');

const root = path.join(__dirname, '../..');
const requireFromRoot = createRequire(path.join(root, 'index.js'));

/** Expands the macros of `source` and nothing else. The file name chooses the dialect. */
function expand(source, { filename = 'input.js', plugin = 'macros', ...options } = {}) {
  const syntax = [...(/\.tsx?$/.test(filename) ? ['typescript'] : []), ...(/x$/.test(filename) ? ['jsx'] : [])];
  return babel.transformSync(source, {
    filename: path.resolve(root, filename),
    cwd: root,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: false,
    plugins: [plugin],
    parserOpts: { plugins: syntax },
    ...options,
  }).code;
}

/** Compiles `source` to CommonJS. JSX becomes calls of `h`. */
function compile(source, { plugin = 'macros', ...options } = {}) {
  const isJsx = /x$/.test(options.filename ?? '');
  return expand(source, {
    plugins: [plugin, '@babel/plugin-transform-modules-commonjs'],
    presets: [
      '@babel/preset-typescript',
      ...(isJsx ? [['@babel/preset-react', { pragma: 'h', pragmaFrag: 'null' }]] : []),
    ],
    ...options,
  });
}

/** Compiles and runs a module, and gives its exports. `globals` are variables that it can see. */
function run(source, { globals = {}, ...options } = {}) {
  const module = { exports: {} };
  const variables = { module, exports: module.exports, require: requireFromRoot, ...globals };
  new Function(...Object.keys(variables), compile(source, options))(...Object.values(variables));
  return module.exports;
}

/** The error that compiling `source` throws. */
function compileError(source, options) {
  try {
    expand(source, options);
  } catch (error) {
    return error;
  }
  throw new Error(`Expected a compile error from:\n${source}`);
}

module.exports = { root, expand, compile, run, compileError };
