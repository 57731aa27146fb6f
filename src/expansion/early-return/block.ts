import * as t from '@babel/types';
import { withoutTypes } from '../../ast/without-types.js';
import { beginsAt } from '../coverage/marks.js';
import type { CallSite } from '../macro.js';
import type { Names } from '../names.js';
import { assign, unnamed } from '../temporaries.js';
import { returnsEarly } from './marker.js';

/** What the blocks of one function share. */
export interface Context {
  names: Names;
  helper: CallSite['helper'];
  /** The names that something in the file assigns to. */
  assigned: ReadonlySet<string>;
  /** The generated variables, which have their final value by the time that anything reads them. */
  settled: Set<string>;
  /** The global `Reflect`. */
  reflect(): t.Expression;
  /** Takes apart an expression that returns early. */
  lower(node: t.Expression, block: Block): t.Expression;
}

export function declaration(kind: t.VariableDeclaration['kind'], id: t.Node, value?: t.Expression): t.Statement {
  return t.variableDeclaration(kind, [t.variableDeclarator(id as t.Identifier, value)]);
}

/** Gives generated code the position of the user's code that it stands for, for coverage and stack traces. */
export function at<Node extends t.Node>(original: t.Node, node: Node): Node {
  return Object.assign(node, { start: original.start, end: original.end, loc: original.loc });
}

/** The statements that an expression is taken apart into. */
export class Block {
  readonly statements: t.Statement[] = [];

  constructor(readonly context: Context) {}

  add(...statements: t.Statement[]): void {
    this.statements.push(...statements);
  }

  /** A block for the caller to put inside a statement of this one. */
  nested(fill: (block: Block) => void): t.BlockStatement {
    const block = new Block(this.context);
    fill(block);
    return t.blockStatement(block.statements);
  }

  /** Adds an `if`. `test` does not return early. */
  when(test: t.Expression, fill: (block: Block) => void): void {
    this.add(t.ifStatement(test, this.nested(fill)));
  }

  /** Evaluates `node` up to its last early return, and gives the rest, which the caller must evaluate next. */
  lower(node: t.Expression): t.Expression {
    if (!returnsEarly(node)) return node;
    const first = this.statements.length;
    const rest = this.context.lower(node, this);
    beginsAt(node, this.statements[first]);
    return rest;
  }

  /** Evaluates all of `node` now, and gives an expression for its value, which may be copied and read at any time. */
  hold(node: t.Expression, hint = 'value'): t.Expression {
    const value = this.lower(node);
    return this.isSettled(value) ? value : t.identifier(this.constant(hint, value));
  }

  /** Evaluates all of `node` now, and drops its value. */
  run(node: t.Expression): void {
    const rest = this.lower(node);
    if (!this.isSettled(rest) && !rest.extra?.unwrapped) this.add(at(node, t.expressionStatement(rest)));
  }

  constant(hint: string, value: t.Expression): string {
    const name = this.name(hint);
    this.add(declaration('const', t.identifier(name), unnamed(value)));
    return name;
  }

  /** A variable for the value of a choice. Each branch sets it. */
  variable(hint: string, initial?: t.Expression): string {
    const name = this.name(hint);
    this.add(declaration('let', t.identifier(name), initial && unnamed(this.lower(initial))));
    return name;
  }

  set(name: string, node: t.Expression): void {
    this.add(at(node, t.expressionStatement(assign(name, unnamed(this.lower(node))))));
  }

  /** A fresh name, for the caller to declare. */
  name(hint: string): string {
    const name = this.context.names.shared(hint);
    this.context.settled.add(name);
    return name;
  }

  private isSettled(value: t.Expression): boolean {
    const node = withoutTypes(value);
    if (t.isIdentifier(node)) return this.context.settled.has(node.name);
    return t.isThisExpression(node) || (t.isLiteral(node) && !t.isTemplateLiteral(node) && !t.isRegExpLiteral(node));
  }
}
