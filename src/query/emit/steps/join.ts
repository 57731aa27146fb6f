import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../../ast/build.js';
import type { JoinTerm, Pattern, Step } from '../../model.js';
import { namesOf, packed, type Lowering } from '../lowering.js';
import { bind, declare, guard, run, type MatchLoop, type Op } from '../ops.js';

/**
 * The ops that run one side's terms in written order, and then its key. Several keys are looked up as one array, in
 * which null would equal null. So with `refusesNull`, a row goes on only if none of them is null.
 */
function lowerTerms(
  terms: readonly JoinTerm[],
  lowering: Lowering,
  refusesNull = false,
): { ops: Op[]; key: t.Expression } {
  const checksKeys = refusesNull && terms.filter(({ isKey }) => isKey).length > 1;
  const lastFilter = terms.findLastIndex(({ isKey }) => !isKey);
  const ops: Op[] = [];
  const keys: t.Expression[] = [];
  terms.forEach((term, index) => {
    const value = lowering.settled(term.value);
    if (!term.isKey) ops.push(guard(value));
    else keys.push(checksKeys || index < lastFilter ? t.identifier(lowering.hold('key', value, ops)) : value);
  });
  if (checksKeys) ops.push(...keys.map((key) => guard(expression`${t.cloneNode(key)} != null`)));
  return { ops, key: keys.length === 1 ? keys[0] : t.arrayExpression(keys) };
}

/** Builds the table when the first outer row arrives. Gives the pattern for its rows, and the name of the whole item. */
function buildTable(step: Step<'join'>, table: string, lowering: Lowering): { pattern: Pattern; item: string } {
  const { binding, source, condition, into, loc } = step;
  const { pattern } = binding;
  const item = t.isIdentifier(pattern) ? pattern.name : lowering.name('item');
  // A pattern runs once for each inner row, so its names are stored rather than the item, which only `into` needs.
  const stored = packed([...new Set([...(into ? [item] : []), ...namesOf(binding.variables)])]);
  const { ops, key } = lowerTerms(condition.inner, lowering, true);

  lowering.setUp([declare('let', table)]);
  lowering.add({
    kind: 'nest',
    ops: [
      guard(expression`!${table}`),
      run(statements`${table} = new ${lowering.site.helper('$JoinTable')}();`),
      { kind: 'each', pattern: t.identifier(item), source: t.identifier(source.name), argument: source, loc },
      ...(t.isIdentifier(pattern) ? [] : [bind(pattern, t.identifier(item))]),
      ...ops,
      run([lowering.locate(statements`${table}.add(${key}, ${stored.value});`[0])]),
    ],
  });
  return { pattern: stored.pattern, item };
}

export function lowerJoin(step: Step<'join'>, lowering: Lowering): void {
  const { type, condition, into } = step;
  const table = lowering.name(`${step.source.name}Table`);
  const { pattern, item } = buildTable(step, table, lowering);
  const outer = lowerTerms(condition.outer, lowering);
  // The key goes into the head of a `for`, where React Compiler takes no `?.`, `??` or the like.
  const key = isPath(outer.key) ? outer.key : t.identifier(lowering.hold('key', outer.key, outer.ops));
  const first = lowering.locate(expression`${table}.first(${key})`);
  const filters = condition.paired.map((filter) => lowering.settled(filter));
  const match = lowering.name('match');
  const loop: MatchLoop = { kind: 'matches', table, match, first };
  const bindRow = bind(pattern, expression`${table}.rows[${match}]`);
  const eachMatch = [...outer.ops, loop, bindRow, ...filters.map(guard)];

  if (into) {
    const matches = t.isIdentifier(into.pattern) ? into.pattern.name : lowering.name('matches');
    const collect = run(statements`${matches}.push(${item});`);
    lowering.add(bind(matches, t.arrayExpression()), { kind: 'nest', ops: [...eachMatch, collect] });
    if (!t.isIdentifier(into.pattern)) lowering.add(bind(into.pattern, t.identifier(matches)));
  } else if (type === 'inner') lowering.add(...eachMatch);
  else if (type === 'left') {
    if (outer.ops.length > 0) {
      loop.first = t.identifier(compute('first', t.numericLiteral(0), outer.ops, first, lowering));
    }
    const matched = (loop.matched = lowering.name('matched'));
    lowering.add(loop, bindRow);
    if (filters.length > 0) lowering.add(guard(expression`!${match} || ${filters.reduce(both)}`));
    lowering.add(run(statements`${matched} = true;`));
  } else {
    const found =
      filters.length > 0
        ? t.identifier(compute('found', t.booleanLiteral(false), eachMatch, t.booleanLiteral(true), lowering))
        : outer.ops.length > 0
          ? t.identifier(compute('found', voidZero(), outer.ops, first, lowering))
          : first;
    lowering.add(guard(type === 'semi' ? found : t.unaryExpression('!', found)));
  }
}

const isPath = (node: t.Node): boolean =>
  t.isIdentifier(node) || (t.isMemberExpression(node, { computed: false }) && isPath(node.object));

const both = (left: t.Expression, right: t.Expression): t.Expression => t.logicalExpression('&&', left, right);

/** Adds a variable that holds `value` if `ops` get to their end, and else `initial`. Gives its name. */
function compute(hint: string, initial: t.Expression, ops: Op[], value: t.Expression, lowering: Lowering): string {
  const name = lowering.name(hint);
  lowering.add(run([declare('let', name, initial)]), {
    kind: 'nest',
    ops: [...ops, run(statements`${name} = ${value};`)],
  });
  return name;
}
