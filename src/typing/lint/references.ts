// Makes ESLint's scope analysis see a use in macro text. Rules find a reference's identifier by searching the tree, and
// read `props.user.id` off its parents, so those nodes are made too. They say nothing that the text does not: to
// a rule, the value is handed to an unknown function. This leans on internals, which the tests pin.
import type { Rule, Scope, SourceCode } from 'eslint';
import type { Span } from '../../text/span.js';
import type { Use } from './uses.js';

/** Not one of the keys that ESLint walks, so no rule visits these nodes unasked. */
const USES_KEY = 'macroUses';

type Node = { type: string; parent?: Node } & Record<string, unknown>;

export function addReference(source: SourceCode, use: Use): void {
  const holder = source.getNodeByRangeIndex(use.start) as Node | null;
  // Any other node is prose or markup that quotes a call site.
  if (holder?.type !== 'TemplateElement' && holder?.type !== 'Literal') return;
  const from = scopeAround(holder, source);
  const passed: Scope.Scope[] = [];
  let scope: Scope.Scope | null = from;
  for (; scope && !scope.set.has(use.name); scope = scope.upper) passed.push(scope);
  const variable = scope?.set.get(use.name);
  if (!variable) return;

  // What `markVariableAsUsed` sets. `no-useless-assignment` goes by it too.
  Object.assign(variable, { eslintUsed: true });
  if (use.kind === 'mention') return;

  // Of `user.name.trim()`, a hook depends on `user.name`. Of `console.log()`, it is the method that rules look for.
  const members = use.endsInReceiver && variable.defs.length > 0 ? use.members.slice(0, -1) : use.members;
  const identifier = attachNodes(source, holder, { ...use, members });
  const isWrite = use.kind === 'write';
  const reference = {
    identifier,
    from: use.isDeferred ? functionScopeIn(from, holder) : from,
    resolved: variable,
    writeExpr: isWrite ? identifier : undefined,
    init: false,
    isTypeReference: use.kind === 'type',
    isValueReference: use.kind !== 'type',
    isRead: () => true,
    isWrite: () => isWrite,
    isReadOnly: () => !isWrite,
    isWriteOnly: () => false,
    isReadWrite: () => isWrite,
  } as unknown as Scope.Reference;
  for (const list of [variable.references, from.references, ...passed.map(({ through }) => through)]) {
    list.push(reference);
  }
}

/** What `sourceCode.getScope` gives, which ESLint lacks before 8.37. */
function scopeAround(holder: Node, { scopeManager }: SourceCode): Scope.Scope {
  for (let node: Node | undefined = holder; node; node = node.parent) {
    const scope = scopeManager.acquire(node as unknown as Rule.Node, true);
    if (scope) return scope;
  }
  return scopeManager.scopes[0];
}

/** Keeps `const walk = flow` from being reported for a stage that calls `walk`. */
function functionScopeIn(upper: Scope.Scope, block: Node): Scope.Scope {
  const scope = Object.create(upper) as Scope.Scope;
  return Object.assign(scope, { type: 'function', upper, block, variableScope: scope, set: new Map(), variables: [] });
}

/** Hangs the use on the node of the text, and gives its identifier. */
function attachNodes(source: SourceCode, holder: Node, use: Use): Node {
  const node = (type: string, { start, end }: Span, fields: Record<string, unknown>): Node => {
    const loc = { start: source.getLocFromIndex(start), end: source.getLocFromIndex(end) };
    return { type, range: [start, end], loc, ...fields };
  };
  const identifier = node('Identifier', use, { name: use.name });
  let [outer, span]: [Node, Span] = [identifier, use];
  const wrap = (type: string, key: string, fields: Record<string, unknown> = {}): void => {
    outer = outer.parent = node(type, span, { [key]: outer, ...fields });
  };

  for (const member of use.members) {
    const property = node('Identifier', member, { name: member.name });
    span = { start: use.start, end: member.end };
    wrap('MemberExpression', 'object', { property, computed: false, optional: member.optional });
    property.parent = outer;
  }
  if (use.kind === 'type') wrap('TSTypeReference', 'typeName');
  if (use.kind === 'typeof') wrap('TSTypeQuery', 'exprName');

  const callee = node('ThisExpression', { start: use.start, end: use.start }, {});
  const call = node('CallExpression', span, { callee, arguments: [outer], optional: false, parent: holder });
  outer.parent = callee.parent = call;
  ((holder[USES_KEY] ??= []) as Node[]).push(call);
  return identifier;
}
