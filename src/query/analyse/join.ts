import * as t from '@babel/types';
import { boundIdentifiers } from '../../ast/scope.js';
import { macroError } from '../../text/errors/index.js';
import { spanOf } from '../../text/span.js';
import type { Binding, JoinCondition, StepBodies } from '../model.js';
import type { ClauseSyntax } from '../parse/syntax.js';
import { refuseUses, type ClauseReader } from './clause-reader.js';
import type { RangeScope } from './range-scope.js';

type JoinSyntax = Extract<ClauseSyntax, { kind: 'join' }>;

/** Whose range variables an expression uses. */
interface Sides {
  outer: boolean;
  inner: boolean;
}

export function readJoin(clause: JoinSyntax, reader: ClauseReader): StepBodies['join'] {
  const { scope } = reader;
  const { type } = clause;
  const source = reader.argument(clause.source, 'source', 'The source of a join');
  const binding = bindJoined(clause, reader);
  const condition = splitCondition(reader.unresolvedRow(clause.condition), binding, scope);
  if (!condition.inner.some(({ isKey }) => isKey)) {
    const { name } = binding.variables[0] ?? { name: 'joined' };
    const at = reader.query.siteText.text.locate(clause.condition);
    throw macroError('join-without-key', at, t.isIdentifier(binding.pattern) ? `${name}.id` : name);
  }

  if (clause.into) reader.endScope(binding.variables, 'join … into', 'Use the array that `into` names.');
  else if (type === 'semi' || type === 'anti') {
    reader.endScope(binding.variables, `${type} join`, 'To use the matches, write a plain `join`.');
  }
  return { type, source, binding, condition, into: clause.into && reader.bind(clause.into) };
}

function bindJoined(clause: JoinSyntax, reader: ClauseReader): Binding {
  const earlier = new Set(reader.scope.variables().map(({ name }) => name));
  const binding = reader.bind(clause.pattern);
  const shadowing = boundIdentifiers(binding.pattern).find(({ name }) => earlier.has(name));
  if (shadowing) throw macroError('join-shadows', spanOf(shadowing), shadowing.name);
  if (clause.type === 'left' && !t.isIdentifier(binding.pattern)) {
    throw macroError('left-join-pattern', spanOf(binding.pattern));
  }
  refuseUses(
    binding.uses.filter(({ variable }) => !binding.variables.includes(variable)),
    'The pattern of a join',
  );
  return binding;
}

function termsOf(node: t.Expression): t.Expression[] {
  // The temporaries of a nested expansion are declared on its root, which must therefore stay whole.
  const isConjunction = t.isLogicalExpression(node, { operator: '&&' }) && !node.extra?.temporaries;
  if (t.isParenthesizedExpression(node)) return termsOf(node.expression);
  return isConjunction ? [...termsOf(node.left), ...termsOf(node.right)] : [node];
}

/** Sorts the terms of a condition by the side that they need. */
function splitCondition(node: t.Expression, joined: Binding, scope: RangeScope): JoinCondition {
  const sidesOf = (part: t.Node): Sides => {
    const areJoined = scope.resolve(part, 'row').map(({ variable }) => joined.variables.includes(variable));
    return { outer: areJoined.includes(false), inner: areJoined.includes(true) };
  };
  const condition: JoinCondition = { outer: [], inner: [], paired: [] };
  for (const term of termsOf(node)) {
    const isEquality = t.isBinaryExpression(term) && /^===?$/.test(term.operator) && !term.extra?.temporaries;
    const parts = (isEquality ? [term.left as t.Expression, term.right] : [term]).map((value) => ({
      value,
      ...sidesOf(value),
    }));
    const outerKey = parts.find(({ outer, inner }) => outer && !inner);
    const innerKey = parts.find(({ outer, inner }) => inner && !outer);
    if (outerKey && innerKey) {
      condition.outer.push({ isKey: true, value: outerKey.value });
      condition.inner.push({ isKey: true, value: innerKey.value });
    } else if (!parts.some(({ inner }) => inner)) condition.outer.push({ isKey: false, value: term });
    else if (!parts.some(({ outer }) => outer)) condition.inner.push({ isKey: false, value: term });
    else condition.paired.push(term);
  }
  return condition;
}
