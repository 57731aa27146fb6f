import * as t from '@babel/types';
import { boundIdentifiers } from '../../../ast/scope.js';
import { macroError } from '../../../text/errors/index.js';
import { spanOf } from '../../../text/span.js';
import type { Binding, JoinCondition } from '../../model.js';
import type { ClauseSyntax } from '../../parse/syntax.js';
import { termsOf } from '../../terms.js';
import { refuseUses, type ClauseReader } from '../clause-reader.js';
import { holdingOfItems } from '../holdings.js';
import type { RangeScope } from '../range-scope.js';
import { checkCondition, checkKey } from '../slips/conditions.js';
import type { Reading } from './reading.js';

type JoinSyntax = Extract<ClauseSyntax, { kind: 'join' }>;

/** Whose range variables an expression uses. */
interface Sides {
  outer: boolean;
  inner: boolean;
}

export const readJoin: Reading<'join'> = (clause, reader) => {
  const { scope } = reader;
  const { type } = clause;
  const carried = scope.variables();
  const source = reader.argument(clause.source, 'source', 'The source of a join', 'source');
  const binding = bindJoined(clause, source.value, reader);
  const condition = readCondition(clause, binding, reader);

  if (clause.into) reader.endScope(binding.variables, 'join … into', 'Use the array that `into` names.');
  else if (type === 'semi' || type === 'anti') {
    reader.endScope(binding.variables, `${type} join`, 'To use the matches, write a plain `join`.');
  } else if (type !== 'inner') {
    const absent = [...(type === 'left' ? [] : carried), ...(type === 'right' ? [] : binding.variables)];
    for (const variable of absent) variable.mayBeAbsent = true;
  }
  const into = clause.into && reader.bind(clause.into, 'matches');
  const table = reader.query.site.names.local(`${source.name}Table`);
  return { type, source, binding, condition, into, carried, table };
};

function readCondition(clause: JoinSyntax, joined: Binding, reader: ClauseReader): JoinCondition {
  const node = reader.unresolvedRow(clause.condition);
  const condition = splitCondition(node, joined, reader.scope);
  const place = reader.placeOf(node);
  checkCondition(node, place);
  if (!condition.inner.some(({ isKey }) => isKey)) {
    const { name } = joined.variables[0] ?? { name: 'joined' };
    const at = reader.query.siteText.text.locate(clause.condition);
    const key = t.isIdentifier(joined.pattern) ? `${name}.id` : name;
    throw macroError('join-without-key', at, key, clause.into ? 'into' : clause.type, name);
  }
  for (const { isKey, value } of [...condition.outer, ...condition.inner]) if (isKey) checkKey(value, place);
  return condition;
}

function bindJoined(clause: JoinSyntax, source: t.Expression, reader: ClauseReader): Binding {
  const earlier = new Set(reader.scope.variables().map(({ name }) => name));
  const binding = reader.bind(clause.pattern, holdingOfItems(source, reader.placeOf(source)));
  const shadowing = boundIdentifiers(binding.pattern).find(({ name }) => earlier.has(name));
  if (shadowing) throw macroError('join-shadows', spanOf(shadowing), shadowing.name);
  if (/^(left|right|full)$/.test(clause.type) && !t.isIdentifier(binding.pattern)) {
    throw macroError('left-join-pattern', spanOf(binding.pattern), clause.type);
  }
  refuseUses(
    binding.uses.filter(({ variable }) => !binding.variables.includes(variable)),
    'The pattern of a join',
  );
  return binding;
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
