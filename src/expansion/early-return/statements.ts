import * as t from '@babel/types';
import { expression } from '../../ast/build.js';
import { boundIdentifiers } from '../../ast/scope.js';
import { beginsAt } from '../coverage/marks.js';
import { at, declaration, type Block } from './block.js';
import { returnsEarly } from './marker.js';
import { lowerOperands } from './operands.js';
import { bind } from './targets.js';

/** Puts a statement's labels back on it. `continue label` needs them directly on the loop. */
type Labelled = (statement: t.Statement) => t.Statement;

const unlabelled: Labelled = (statement) => statement;

/** Lowers a statement that stands alone, as the body of a function, a loop or an `if` does. */
export function lowerBody(body: t.Statement, block: Block): t.Statement {
  if (!returnsEarly(body)) return body;
  if (!t.isBlockStatement(body)) return block.nested((inner) => lowerStatement(body, inner));
  return Object.assign(body, { body: lowerList(body.body, block) });
}

function lowerList(list: readonly t.Statement[], block: Block): t.Statement[] {
  return list.flatMap((statement) => {
    if (!returnsEarly(statement)) return statement;
    const { leadingComments, trailingComments } = statement;
    const { body } = block.nested((inner) => lowerStatement(t.removeComments(statement) as t.Statement, inner));
    body[0].leadingComments = leadingComments;
    body.at(-1)!.trailingComments = trailingComments;
    return body;
  });
}

function lowerStatement(node: t.Statement, block: Block, labelled = unlabelled): void {
  const first = block.statements.length;
  switch (node.type) {
    case 'ExpressionStatement':
      return block.run(node.expression);
    case 'VariableDeclaration':
      return lowerDeclaration(node, block);
    case 'LabeledStatement':
      return lowerStatement(node.body, block, (inner) => labelled(Object.assign(node, { body: inner })));
    case 'ForStatement':
      return lowerFor(node, block, labelled);
    case 'WhileStatement':
    case 'DoWhileStatement':
      return block.add(labelled(lowerWhile(node, block)));
    case 'ForInStatement':
    case 'ForOfStatement':
      lowerForEach(node, block);
      break;
    case 'ReturnStatement':
    case 'ThrowStatement':
      node.argument = block.lower(node.argument!);
      break;
    case 'IfStatement':
      node.test = block.lower(node.test);
      node.consequent = lowerBody(node.consequent, block);
      node.alternate &&= lowerBody(node.alternate, block);
      break;
    case 'WithStatement':
      node.object = block.lower(node.object);
      node.body = lowerBody(node.body, block);
      break;
    case 'SwitchStatement':
      lowerSwitch(node, block);
      break;
    case 'TryStatement':
      lowerTry(node, block);
      break;
    case 'BlockStatement':
      lowerBody(node, block);
      break;
    default:
      lowerOperands(node, block);
  }
  block.add(labelled(beginsAt(node, block.statements[first])));
}

function lowerDeclaration(node: t.VariableDeclaration, block: Block): void {
  for (const declarator of node.declarations) {
    if (returnsEarly(declarator.id)) bind(declarator.id, declarator.init!, node.kind, block);
    else {
      const first = block.statements.length;
      declarator.init &&= block.lower(declarator.init);
      block.add(beginsAt(at(node, t.variableDeclaration(node.kind, [declarator])), block.statements[first]));
    }
  }
}

/** The tests of the cases are made first, in turn, and the `switch` then goes by the number of the one that matched. */
function lowerSwitch(node: t.SwitchStatement, block: Block): void {
  if (node.cases.some(({ test }) => returnsEarly(test))) {
    const value = block.hold(node.discriminant);
    const matched = block.variable('case', t.valueToNode(-1));
    node.cases.forEach((clause, index) => {
      if (!clause.test) return;
      const test = expression`${t.cloneNode(value)} === ${clause.test}`;
      block.when(expression`${matched} < 0`, (attempt) =>
        attempt.when(attempt.lower(test), (hit) => hit.set(matched, t.numericLiteral(index))),
      );
      clause.test = t.numericLiteral(index);
    });
    node.discriminant = t.identifier(matched);
  } else node.discriminant = block.lower(node.discriminant);
  for (const clause of node.cases) clause.consequent = lowerList(clause.consequent, block);
}

function lowerTry({ block: tried, handler, finalizer }: t.TryStatement, block: Block): void {
  for (const part of [tried, handler?.body, finalizer]) if (part) lowerBody(part, block);
  if (!handler?.param || !returnsEarly(handler.param)) return;
  const { param, body } = handler;
  const error = block.name('error');
  handler.param = t.identifier(error);
  handler.body = block.nested((inner) => {
    bind(param, t.identifier(error), 'let', inner);
    inner.add(body);
  });
}

function lowerForEach(loop: t.ForXStatement, block: Block): void {
  const { left } = loop;
  const body = lowerBody(loop.body, block);
  Object.assign(loop, { right: block.lower(loop.right), body });
  if (!returnsEarly(left)) return;
  const item = block.name('item');
  loop.left = declaration('const', t.identifier(item)) as t.VariableDeclaration;
  loop.body = block.nested((inner) => {
    if (t.isVariableDeclaration(left)) bind(left.declarations[0].id, t.identifier(item), left.kind, inner);
    else bind(left, t.identifier(item), undefined, inner);
    inner.add(body);
  });
}

function breakUnless(test: t.Expression, block: Block): void {
  block.add(t.ifStatement(t.unaryExpression('!', block.lower(test)), t.breakStatement()));
}

// A test or an update moves to the top of the body, where `continue` reaches it. `again` is false in the first round.
function lowerWhile(loop: t.While, block: Block): t.Statement {
  const { test } = loop;
  const body = lowerBody(loop.body, block);
  if (!returnsEarly(test)) return Object.assign(loop, { body });
  const again = t.isDoWhileStatement(loop) && block.variable('again', t.booleanLiteral(false));
  const round = block.nested((inner) => {
    if (again) {
      inner.when(t.identifier(again), (later) => breakUnless(test, later));
      inner.set(again, t.booleanLiteral(true));
    } else breakUnless(test, inner);
    inner.add(body);
  });
  return at(loop, t.whileStatement(t.booleanLiteral(true), round));
}

function lowerFor(loop: t.ForStatement, block: Block, labelled: Labelled): void {
  const { init, test, update } = loop;
  if (init && returnsEarly(init)) {
    return block.add(
      block.nested((inner) => {
        loop.init = lowerInit(init, inner);
        lowerFor(loop, inner, labelled);
      }),
    );
  }
  const body = (loop.body = lowerBody(loop.body, block));
  const again = returnsEarly(update) && block.variable('again', t.booleanLiteral(false));
  if (again || returnsEarly(test)) {
    loop.test = t.booleanLiteral(true);
    if (again) loop.update = expression`${again} = true`;
    loop.body = block.nested((inner) => {
      if (again) inner.when(t.identifier(again), (later) => later.run(update!));
      if (test) breakUnless(test, inner);
      inner.add(body);
    });
  }
  block.add(labelled(loop));
}

/**
 * Runs the first part of a `for`, and gives its variables again: only those in the head are fresh in each round, and
 * React Compiler skips a loop that declares none.
 */
function lowerInit(init: t.VariableDeclaration | t.Expression, block: Block): t.VariableDeclaration | null {
  if (t.isExpression(init)) block.run(init);
  else lowerDeclaration(init, block);
  if (t.isExpression(init) || (init.kind !== 'let' && init.kind !== 'const')) return null;
  const copies = init.declarations
    .flatMap(({ id }) => boundIdentifiers(id))
    .map(({ name }) => t.variableDeclarator(t.identifier(name), block.hold(t.identifier(name), name)));
  return copies.length > 0 ? t.variableDeclaration(init.kind, copies) : null;
}
