import { babelMacro } from '../expansion/babel-macro.js';
import { packages } from './packages.js';

const pipe = babelMacro(packages.get('pipe.macro')!, packages);

/** The module that babel-plugin-macros loads for `oql.macro`. Its `pipe` is the one that it loads for `pipe.macro`. */
export const oql = Object.assign(babelMacro(packages.get('oql.macro')!, packages), { pipe });
