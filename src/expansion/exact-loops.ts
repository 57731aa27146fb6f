import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { statements } from '../ast/build.js';
import { walk } from '../ast/place.js';
import { isMockCall, MOCK_PREFIX } from './mock-factory.js';
import { pluginsOf } from './plugins.js';

/** Whether Babel will compile `for…of` to a loop that finds no rows in a Set, or that never closes its iterator. */
function cutsCorners(file: Babel.BabelFile): boolean {
  const forOf = pluginsOf(file).find(({ key }) => key === 'transform-for-of');
  if (!forOf) return false;
  const { iterableIsArray, skipForOfIteratorClosing } = file.opts.assumptions ?? {};
  return [iterableIsArray, skipForOfIteratorClosing, forOf.options.assumeArray, forOf.options.loose].includes(true);
}

/** Babel's helper for `for…of`, under a name that `loop` may use. */
function iterationHelper(loop: Babel.NodePath, file: Babel.BabelFile): t.Expression {
  const helper = (file as unknown as { addHelper(name: string): t.Expression }).addHelper('createForOfIteratorHelper');
  if (!loop.findParent(({ node }) => isMockCall(node))) return helper;
  const name = MOCK_PREFIX + loop.scope.generateUid('iterate');
  const items = loop.scope.generateUid('items');
  file.path.pushContainer('body', statements`function ${name}(${items}) { return ${helper}(${items}); }`);
  return t.identifier(name);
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
  whole.replaceWithMultiple(statements`{
    let ${iterator} = ${iterationHelper(loop, file)}(${right}), ${step};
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
