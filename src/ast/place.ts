import type * as t from '@babel/types';

/** Anything that can say whether it declares a name. */
export interface Declared {
  has(name: string): boolean;
}

/**
 * A node and the way to it. Expansion works on trees that are not yet part of the file, where Babel's own paths and
 * scopes do not reach.
 */
export interface Place<N extends t.Node = t.Node> {
  node: N;
  parent?: Place;
  /** The parent's property that holds the node, and its position if that property is a list. */
  key?: string;
  index?: number;
  /** The names declared here. Filled on demand, or given for the root of a detached tree. */
  declared?: Declared;
  /** Marks the root of a detached tree, whose `parent` only says where its names resolve. */
  detached?: boolean;
  replaced?: boolean;
}

type Fields = Record<string, unknown>;

const NOT_CHILDREN = new Set(['loc', 'extra', 'comments', 'leadingComments', 'innerComments', 'trailingComments']);
const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeParameters',
  'superTypeArguments',
  'implements',
]);
const TYPE_DECLARATION =
  /^(TS(Interface|TypeAlias)Declaration|TSDeclare\w+|TSIndexSignature|TypeAlias|OpaqueType|InterfaceDeclaration|Declare\w+)$/;

const isNode = (value: unknown): value is t.Node => typeof (value as t.Node | null | undefined)?.type === 'string';

/** Reads the children off the node itself, so that Babel 7 and Babel 8 trees need no tables of keys. */
export function forEachChild(node: t.Node, visit: (child: t.Node, key: string, index?: number) => void): void {
  for (const key of Object.keys(node)) {
    const value = (node as unknown as Fields)[key];
    if (typeof value !== 'object' || NOT_CHILDREN.has(key)) continue;
    if (isNode(value)) visit(value, key);
    else if (Array.isArray(value)) value.forEach((item, index) => isNode(item) && visit(item, key, index));
  }
}

/** `roots`, then all their children, and so on down. It does not recurse, so it can measure a tree of any depth. */
export function* levelsOf(roots: t.Node[]): Generator<t.Node[]> {
  for (let level = roots; level.length > 0;) {
    yield level;
    const below: t.Node[] = [];
    for (const node of level) forEachChild(node, (child) => below.push(child));
    level = below;
  }
}

/** Visits the code that runs, parents first; types are left out. Returning `false` skips a node's children. */
export function walk(place: Place, enter: (place: Place) => boolean | void): void {
  if (TYPE_DECLARATION.test(place.node.type) || enter(place) === false) return;
  const owner = place.node;
  forEachChild(owner, (node, key, index) => {
    if (!place.replaced && !TYPE_KEYS.has(key)) walk({ node, parent: place, key, index }, enter);
  });
}

export function childPlace(parent: Place, key: string, index?: number): Place {
  const value = (parent.node as unknown as Fields)[key];
  return { node: (index === undefined ? value : (value as unknown[])[index]) as t.Node, parent, key, index };
}

/** The syntactic parent, which the root of a detached tree does not have. */
export function parentOf(place: Place): Place | undefined {
  return place.detached ? undefined : place.parent;
}

export function replace(place: Place, node: t.Node): void {
  const fields = parentOf(place)?.node as Fields | undefined;
  if (fields && place.index !== undefined) (fields[place.key!] as unknown[])[place.index] = node;
  else if (fields) fields[place.key!] = node;
  place.node = node;
  place.declared = place.detached ? place.declared : undefined;
  place.replaced = true;
}
