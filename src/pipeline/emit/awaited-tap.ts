// `await tap(f)` waits for the effect. Whether a `tap` is the runtime's shows only at run time, since a project may
// export that again, or have one of its own.
import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import type { Place } from '../../ast/place.js';
import { scopeOf } from '../../ast/scope.js';

const isTapName = (node: t.Node): boolean => t.isIdentifier(node, { name: 'tap' });

/** The imports and the variables of the block that declares `name`. */
function declarationsBeside(name: string, place: Place): t.Node[] {
  const scope = scopeOf(place, name)?.node;
  if (!t.isProgram(scope) && !t.isBlockStatement(scope)) return [];
  return scope.body.flatMap((statement): t.Node[] => {
    if (t.isImportDeclaration(statement)) return statement.specifiers;
    if (!t.isVariableDeclaration(statement)) return [];
    return statement.declarations.flatMap((part): t.Node[] =>
      t.isObjectPattern(part.id) ? part.id.properties : [part],
    );
  });
}

/** `import { tap as name }` or `const { tap: name } = …` */
function renamesTap(node: t.Node, name: string): boolean {
  if (t.isImportSpecifier(node)) return isTapName(node.imported) && node.local.name === name;
  return t.isObjectProperty(node) && isTapName(node.key) && t.isIdentifier(node.value, { name });
}

/** `import * as name` or `const name = require(…)` */
function namesModule(node: t.Node, name: string): boolean {
  if (t.isImportNamespaceSpecifier(node)) return node.local.name === name;
  if (!t.isVariableDeclarator(node) || !t.isIdentifier(node.id, { name })) return false;
  return t.isCallExpression(node.init) && t.isIdentifier(node.init.callee, { name: 'require' });
}

function mayBeTap(callee: t.Node, place: Place): boolean {
  if (t.isIdentifier(callee)) {
    return isTapName(callee) || declarationsBeside(callee.name, place).some((node) => renamesTap(node, callee.name));
  }
  if (!t.isMemberExpression(callee, { computed: false }) || !t.isIdentifier(callee.object)) return false;
  const { name } = callee.object;
  return isTapName(callee.property) && declarationsBeside(name, place).some((node) => namesModule(node, name));
}

/** Makes the `output` of an awaited stage wait for its effect, if it is a call of the runtime's `tap`. */
export function withAwaitedTap(output: t.Expression, isAwaited: boolean, place: Place): t.Expression {
  // A stage with a topic, `await tap(%, f)`, holds its own `await`.
  const call = t.isAwaitExpression(output) ? output.argument : isAwaited && output;
  if (!call || !t.isCallExpression(call) || call.arguments.length !== 2 || !mayBeTap(call.callee, place)) return output;
  const { callee } = call;
  const copy = t.cloneNode(callee);
  const own = t.isMemberExpression(callee) ? expression`${callee}.bind(${t.cloneNode(callee.object)})` : callee;
  call.callee = expression`${copy}.$awaited ?? ${own}`;
  return output;
}
