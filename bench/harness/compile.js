import babel from '@babel/core';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inBench } from './paths.js';

/** Expands the macros of `source` and nothing else. */
export const expand = (source, { file = 'input.js', plugins = ['macros'] } = {}) =>
  babel.transformSync(source, {
    filename: inBench(file),
    cwd: inBench('..'),
    babelrc: false,
    configFile: false,
    compact: false,
    plugins,
  }).code;

const compiled = new Map();

/**
 * Compiles a module that uses macros, once a run, and gives the URL of the result. That lies in dist/, so the module
 * must write its relative imports as `../folder/file.js`.
 */
export function compileModule(file) {
  if (!compiled.has(file)) {
    const output = inBench('dist', path.basename(file));
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, expand(fs.readFileSync(inBench(file), 'utf8'), { file }));
    compiled.set(file, pathToFileURL(output).href);
  }
  return compiled.get(file);
}
