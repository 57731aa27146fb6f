import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../ast/build.js';
import { isPrimitive } from '../../ast/is-primitive.js';
import { walk } from '../../ast/place.js';
import type { CallSite } from '../../expansion/macro.js';
import { unnamed } from '../../expansion/temporaries.js';
import type { Pattern, RangeVariable } from '../model.js';
import { textOf } from '../user-text.js';
import { bind, declare, run, type Op, type Segment } from './ops.js';

/** Collects the ops of a query as its steps are lowered. */
export class Lowering {
  readonly segments: Segment[] = [{ setup: [], ops: [] }];
  /** Statements that run first, even if the query can have no rows. */
  readonly checks: t.Statement[] = [];
  /** The position of the step being lowered. */
  loc?: t.SourceLocation | null;

  constructor(
    readonly site: CallSite,
    readonly isAsync: boolean,
    private readonly rangeNames: ReadonlySet<string>,
  ) {}

  name(hint: string): string {
    return this.site.names.local(hint);
  }

  add(...ops: Op[]): void {
    for (const op of ops) this.segments.at(-1)!.ops.push(op);
  }

  /** Adds statements that run once, before the loops of the current segment. */
  setUp(setup: t.Statement[]): void {
    this.segments.at(-1)!.setup.push(...setup);
  }

  /** Declares a constant before the loops of the current segment, and gives its name. */
  constant(hint: string, value: t.Expression): string {
    const name = this.name(hint);
    this.setUp([declare('const', name, value)]);
    return name;
  }

  /** Says how the current segment can enlarge what it collects its rows in. */
  makeRoomBy(makeRoom: Segment['makeRoom']): void {
    this.segments.at(-1)!.makeRoom = makeRoom;
  }

  /** Ends the segment, and begins the next with a loop over an array that this one has filled. */
  resumeFrom(pattern: Pattern, array: t.Expression): void {
    this.segments.push({ setup: [], ops: [{ kind: 'each', pattern, source: array, origin: 'own' }] });
  }

  /** Gives generated calls the position of their clause, so that an error in the runtime points there. */
  locate<N extends t.Node>(node: N): N {
    walk({ node }, (place) => {
      if (place.node.loc) return false;
      if (t.isCallExpression(place.node) || t.isNewExpression(place.node) || t.isIdentifier(place.node))
        place.node.loc = this.loc;
      return true;
    });
    return node;
  }

  /** A condition or key, which in an async query must not be a promise, nor have one among its written parts. */
  settled(node: t.Expression): t.Expression {
    if (!this.isAsync) return node;
    if (t.isArrayExpression(node)) {
      node.elements = node.elements.map((part) => (t.isExpression(part) ? this.settled(part) : part));
    } else if (t.isObjectExpression(node)) {
      for (const property of node.properties) {
        if (!t.isObjectProperty(property) || t.isIdentifier(property.key, { name: '__proto__' })) continue;
        property.value = this.settled(property.value as t.Expression);
        property.shorthand = false;
      }
    } else if (t.isLogicalExpression(node)) {
      [node.left, node.right] = [this.settled(node.left), this.settled(node.right)];
    } else if (t.isUnaryExpression(node, { operator: '!' })) node.argument = this.settled(node.argument);
    else if (!t.isBinaryExpression(node) && !t.isAwaitExpression(node)) {
      const text = t.stringLiteral(textOf(node, this.site.file));
      return this.locate(expression`${this.site.helper('$settled')}(${node}, ${text})`);
    }
    return node;
  }

  /** In an async query, `value` once it is awaited. Only a thenable costs a turn. The ops for that go `into` a list. */
  awaited(hint: string, value: t.Expression, into: Op[] = this.segments.at(-1)!.ops): t.Expression {
    if (!this.isAsync || t.isAwaitExpression(value) || isPrimitive(value)) return value;
    const name = this.name(hint);
    into.push(run(awaitInto(name, value)));
    return t.identifier(name);
  }

  /** `new $Helper(…)`, without the arguments at the end that are not given. */
  construct(helper: `$${string}`, ...args: (t.Expression | undefined)[]): t.Expression {
    const given = args.slice(0, args.findLastIndex(Boolean) + 1).map((node) => node ?? voidZero());
    return t.newExpression(this.site.helper(helper), given);
  }

  /** Evaluates `value` into a constant, unless it is a range variable already, and gives its name. */
  hold(hint: string, value: t.Expression, into: Op[] = this.segments.at(-1)!.ops): string {
    if (t.isIdentifier(value) && this.rangeNames.has(value.name)) return value.name;
    const name = this.name(hint);
    into.push(bind(name, unnamed(value)));
    return name;
  }
}

/** Declares `name` with `value`, awaited if it is a thenable. */
export const awaitInto = (name: string, value: t.Expression): t.Statement[] => [
  declare('let', name, unnamed(value)),
  ...statements`if (typeof ${name}?.then === 'function') ${name} = await ${name};`,
];

/** The variables as one value to store, and as the pattern that gets them back. */
export function packed(names: readonly string[]): { value: t.Expression; pattern: Pattern } {
  if (names.length === 1) return { value: t.identifier(names[0]), pattern: t.identifier(names[0]) };
  const properties = (): t.ObjectProperty[] =>
    names.map((name) => t.objectProperty(t.identifier(name), t.identifier(name), false, true));
  return { value: t.objectExpression(properties()), pattern: t.objectPattern(properties()) };
}

export const namesOf = (variables: readonly RangeVariable[]): string[] => variables.map(({ name }) => name);
