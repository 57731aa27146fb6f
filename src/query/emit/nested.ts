import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { declare, negated, type EachLoop, type MatchLoop, type Op } from './ops.js';

export interface Nesting {
  /** Renders a loop over a source around `body`. */
  each(loop: EachLoop, body: t.Statement[]): t.Statement[];
  /** The statement that ends the segment. */
  leave?(): t.Statement;
}

/** Renders ops as loops and conditions inside each other. */
export function renderNested(ops: readonly Op[], nesting: Nesting): t.Statement[] {
  return ops.reduceRight((inner: t.Statement[], op) => wrap(op, inner, nesting), []);
}

function wrap(op: Op, inner: t.Statement[], nesting: Nesting): t.Statement[] {
  switch (op.kind) {
    case 'run':
      return [...op.statements, ...inner];
    case 'guard':
      return [when(op.test, inner)];
    case 'nest':
      return [...renderNested(op.ops, nesting), ...inner];
    case 'limit':
      return [...inner, t.ifStatement(expression`(${op.counter} -= 1) === 0`, nesting.leave!())];
    case 'stop':
      return [t.ifStatement(negated(op.test), nesting.leave!()), ...inner];
    case 'give':
      throw new Error('Only the flat renderer can pause.');
    case 'each':
      return nesting.each(op, inner);
    case 'matches':
      return [matchLoop(op, inner)];
  }
}

const generatedConditions = new WeakSet<t.Node>();

/** `if (test) { body }`, as one condition with a generated `if` that is all of the body. */
export function when(test: t.Expression, body: t.Statement[]): t.Statement {
  const [only] = body;
  if (body.length === 1 && t.isIfStatement(only) && generatedConditions.has(only)) {
    only.test = conjunction(test, only.test);
    return only;
  }
  const statement = t.ifStatement(test, t.blockStatement(body));
  generatedConditions.add(statement);
  return statement;
}

/** `left && right`, leaning left so that it prints without parentheses. */
function conjunction(left: t.Expression, right: t.Expression): t.Expression {
  if (!t.isLogicalExpression(right, { operator: '&&' }) || right.loc) return t.logicalExpression('&&', left, right);
  return t.logicalExpression('&&', conjunction(left, right.left), right.right);
}

export function hasMatch(next: string, matched: MatchLoop['matched']): t.Expression {
  return matched ? expression`${next} || !${matched.name}` : t.identifier(next);
}

function matchLoop({ table, match, first, matched }: MatchLoop, body: t.Statement[]): t.Statement {
  const variables = declare('let', match, first);
  if (matched) variables.declarations.push(t.variableDeclarator(t.identifier(matched.name), matched.initial));
  return t.forStatement(
    variables,
    hasMatch(match, matched),
    expression`${match} = ${table}.after(${match})`,
    t.blockStatement(body),
  );
}
