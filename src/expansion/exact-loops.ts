import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { statements } from '../ast/build.js';
import { walk } from '../ast/place.js';
import { pluginsOf } from './plugins.js';

/** Whether Babel will compile `for…of` to a loop that finds no rows in a Set, or that never closes its iterator. */
function cutsCorners(file: Babel.BabelFile): boolean {
  const forOf = pluginsOf(file).find(({ key }) => key === 'transform-for-of');
  if (!forOf) return false;
  const { iterableIsArray, skipForOfIteratorClosing } = file.opts.assumptions ?? {};
  return [iterableIsArray, skipForOfIteratorClosing, forOf.options.assumeArray, forOf.options.loose].includes(true);
}

/** Compiles one loop as Babel does when it assumes nothing. */
function lower(loop: Babel.NodePath<t.ForOfStatement>, file: Babel.BabelFile): void {
  const { left, right, body } = loop.node;
  const [iterator, step, error] = ['iterator', 'step', 'error'].map((hint) => loop.scope.generateUid(hint));
  const value = t.memberExpression(t.identifier(step), t.identifier('value'));
  const binding = t.isVariableDeclaration(left)
    ? t.variableDeclaration(left.kind, [t.variableDeclarator(left.declarations[0].id, value)])
    : t.expressionStatement(t.assignmentExpression('=', left, value));

  let [lowered] = statements`
    for (${iterator}.s(); !(${step} = ${iterator}.n()).done; ) { ${binding}; ${body} }`;
  // `continue label` needs its label directly on the loop.
  let whole: Babel.NodePath = loop;
  for (; whole.parentPath!.isLabeledStatement(); whole = whole.parentPath) {
    lowered = t.labeledStatement(whole.parentPath.node.label, lowered);
  }
  const helper = (file as unknown as { addHelper(name: string): t.Expression }).addHelper('createForOfIteratorHelper');
  whole.replaceWithMultiple(statements`{
    let ${iterator} = ${helper}(${right}), ${step};
    try { ${lowered} } catch (${error}) { ${iterator}.e(${error}); } finally { ${iterator}.f(); }
  }`);
}

/**
 * What a project lets Babel assume of its own loops does not hold for the loops that macros write. Call this before
 * expanding, and what it gives afterwards.
 */
export function keepLoopsExact(file: Babel.BabelFile): () => void {
  if (!cutsCorners(file)) return () => {};
  const written = new Set<t.Node>();
  walk({ node: file.path.node }, ({ node }) => void (node.type === 'ForOfStatement' && written.add(node)));
  return () =>
    file.path.traverse({
      ForOfStatement(loop) {
        if (!written.has(loop.node) && !loop.node.await) lower(loop, file);
      },
    });
}
