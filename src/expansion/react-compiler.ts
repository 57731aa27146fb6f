import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { closureAround } from '../ast/references.js';
import { macroError } from '../text/errors/index.js';
import type { MacroCall } from './call-site.js';
import { pluginsOf } from './plugins.js';

const COMPILER_RUNTIME = /^react[/-]compiler-runtime$/;

/**
 * Gives a check that refuses macro text which React Compiler has already seen. To the compiler the text is a constant:
 * it memoises the call for ever, and drops or renames the variables that the text uses. That cannot be undone.
 */
export function reactCompilerCheck(file: Babel.BabelFile): (call: MacroCall) => void {
  const isInThisPass = pluginsOf(file).some(({ key }) => key === 'react-forget');
  const wasInEarlierPass = file.path.node.body.some(
    (node) => t.isImportDeclaration(node) && COMPILER_RUNTIME.test(node.source.value) && typeof node.start === 'number',
  );
  return ({ macro, place, literal }) => {
    // The compiler also inlines callbacks, which changes the function that an early return leaves.
    const written = macro.returnsEarly ? place.node : literal;
    if (!written) return;
    // The compiler builds each function that it optimises anew, and its nodes keep at most a `loc`.
    const isRebuilt = isInThisPass && typeof written.start !== 'number';
    if (!isRebuilt && !(wasInEarlierPass && closureAround(place))) return;
    const { loc } = [place.node, literal, place.parent?.node].find((node) => node?.loc?.start) ?? {};
    throw macroError('react-compiler-ran-first', { start: loc?.start.index ?? 0, end: loc?.end.index ?? 0 });
  };
}
