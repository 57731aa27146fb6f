import * as t from '@babel/types';
import { childPlace, type Place } from './place.js';
import { scopeOf } from './scope.js';

/** The value of the `const`, or the function declaration, that `name` means at `place`. */
export function declaredValue(place: Place, name: string): Place | undefined {
  const scope = scopeOf(place, name);
  if (!t.isProgram(scope?.node) && !t.isBlockStatement(scope?.node)) return undefined;
  for (const index of scope.node.body.keys()) {
    let statement = childPlace(scope, 'body', index);
    if (t.isExportDeclaration(statement.node)) statement = childPlace(statement, 'declaration');
    const { node } = statement;
    if (t.isFunctionDeclaration(node) && node.id?.name === name) return statement;
    if (!t.isVariableDeclaration(node, { kind: 'const' })) continue;
    const at = node.declarations.findIndex(({ id, init }) => init && t.isIdentifier(id, { name }));
    if (at >= 0) return childPlace(childPlace(statement, 'declarations', at), 'init');
  }
  return undefined;
}
