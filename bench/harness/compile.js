import babel from '@babel/core';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { excerpt } from './excerpt.js';
import { inBench } from './paths.js';

const THIS_CHECKOUT = inBench('..');

/** Expands the macros of `source`, as `checkout` has them, and nothing else. */
export const expand = (source, { file = 'input.js', plugins = ['macros'], checkout = THIS_CHECKOUT } = {}) =>
  babel.transformSync(source, {
    filename: path.join(checkout, 'bench', file),
    cwd: checkout,
    babelrc: false,
    configFile: false,
    compact: false,
    plugins,
  }).code;

export const sourceOf = (file) => fs.readFileSync(inBench(file), 'utf8');

/** Points the imports of the runtime at the checkout that compiled them. */
function linkRuntime(code, checkout) {
  const runtime = createRequire(path.join(checkout, 'package.json')).resolve('oql.macro/runtime');
  return code.replace(/["'](?:oql|pipe)\.macro\/runtime["']/g, () => JSON.stringify(pathToFileURL(runtime)));
}

const compiled = new Set();

/**
 * Compiles a module that uses macros, once a run, and gives the URL of the result. That lies in dist/, so the module
 * must write its relative imports as `../folder/file.js`. With `only`, just that export is compiled, so that an error
 * in one query leaves the others to run.
 */
export function compileModule(file, { only, checkout = THIS_CHECKOUT } = {}) {
  const name = [path.basename(file, '.js'), only, checkout !== THIS_CHECKOUT && 'other'].filter(Boolean).join('.');
  const output = inBench('dist', `${name}.js`);
  if (!compiled.has(output)) {
    const source = only ? excerpt(sourceOf(file), only) : sourceOf(file);
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, linkRuntime(expand(source, { file, checkout }), checkout));
    compiled.add(output);
  }
  return pathToFileURL(output).href;
}
