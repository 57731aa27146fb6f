import { babelMacro } from '../expansion/babel-macro.js';
import { packages } from './packages.js';

/** The two modules that babel-plugin-macros loads. */
export const oql = babelMacro(packages.get('oql.macro')!, packages);
export const pipe = babelMacro(packages.get('pipe.macro')!, packages);
