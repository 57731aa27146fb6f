import * as t from '@babel/types';
import { forEachChild, type Declared, type Place } from './place.js';

/** The identifiers that a pattern binds, in written order. */
export function boundIdentifiers(pattern: t.Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundIdentifiers);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundIdentifiers);
    case 'ObjectProperty':
      return boundIdentifiers(pattern.value);
    case 'AssignmentPattern':
      return boundIdentifiers(pattern.left);
    case 'RestElement':
      return boundIdentifiers(pattern.argument);
    case 'TSParameterProperty':
      return boundIdentifiers(pattern.parameter);
    default:
      return [];
  }
}

/** The temporaries that an expression assigns. They count as declared on it until the file is finished. */
export function temporariesOf(node: t.Node): string[] | undefined {
  return node.extra?.temporaries as string[] | undefined;
}

function declaredByStatement(node: t.Node | null | undefined): t.Identifier[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => boundIdentifiers(id));
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return t.isExpression(node.declaration) ? [] : declaredByStatement(node.declaration);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return boundIdentifiers(node.id);
    default:
      return [];
  }
}

function hoistedVariables(node: t.Node, found: t.Identifier[] = []): t.Identifier[] {
  forEachChild(node, (child) => {
    if (child.type === 'VariableDeclaration' && child.kind === 'var') found.push(...declaredByStatement(child));
    else if (!t.isExpression(child) && !t.isFunction(child) && !t.isClass(child)) hoistedVariables(child, found);
  });
  return found;
}

function declaredIdentifiers({ node, parent }: Place): t.Identifier[] {
  switch (node.type) {
    case 'Program':
    case 'StaticBlock':
    case 'TSModuleBlock':
    case 'BlockStatement': {
      const hoists = node.type !== 'BlockStatement' || t.isFunction(parent?.node);
      return [...node.body.flatMap(declaredByStatement), ...(hoists ? hoistedVariables(node) : [])];
    }
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredByStatement));
    case 'ForStatement':
      return t.isVariableDeclaration(node.init, { kind: 'var' }) ? [] : declaredByStatement(node.init);
    case 'ForInStatement':
    case 'ForOfStatement':
      return t.isVariableDeclaration(node.left, { kind: 'var' }) ? [] : declaredByStatement(node.left);
    case 'CatchClause':
      return boundIdentifiers(node.param);
    case 'ClassExpression':
      return boundIdentifiers(node.id);
    case 'FunctionExpression':
      return [node.id, ...node.params].flatMap(boundIdentifiers);
    default:
      return t.isFunction(node) ? node.params.flatMap(boundIdentifiers) : [];
  }
}

const NOTHING: Declared = new Set();
const OUTSIDE_OWN_SCOPE = new Set(['key', 'decorators', 'discriminant']);

function declaredAt(place: Place): Declared {
  const names = [...declaredIdentifiers(place).map(({ name }) => name), ...(temporariesOf(place.node) ?? [])];
  return names.length > 0 ? new Set(names) : NOTHING;
}

/** The nearest enclosing place that declares `name`, as seen from `place`. */
export function scopeOf(place: Place, name: string): Place | undefined {
  for (let inner = place, outer = place.parent; outer; inner = outer, outer = outer.parent) {
    if (!OUTSIDE_OWN_SCOPE.has(inner.key!) && (outer.declared ??= declaredAt(outer)).has(name)) return outer;
  }
  return undefined;
}

/** A place for a tree that will stand at `parent`, inside a scope that declares `declared`. */
export function detachedPlace(node: t.Node, parent?: Place, declared: Declared = NOTHING): Place {
  return { node, parent: { node: t.emptyStatement(), parent, declared, detached: true }, detached: true };
}

/** Whether the code at `place` waits for a call or a construction of its parent. */
export function isDeferred({ parent, key }: Place): boolean {
  const node = parent?.node;
  if (t.isFunction(node)) return key === 'body' || key === 'params';
  return node?.type === 'StaticBlock' || (key === 'value' && t.isProperty(node) && node.type !== 'ObjectProperty');
}
