// Filling the table of a join, and looking a row up in it.
import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import { isOuterJoin, type EarlyFilter, type JoinTerm, type Pattern, type Step } from '../../model.js';
import { namesOf, packed, type Lowering } from '../lowering.js';
import { bind, declare, guard, run, type Op } from '../ops.js';
import { idOfParts } from './key.js';

const isPath = (node: t.Node): boolean =>
  t.isIdentifier(node) || (t.isMemberExpression(node, { computed: false }) && isPath(node.object));

/** The ops that run one side's terms in written order, and its keys. With `holdsKeys`, all have run by their end. */
function lowerTerms(
  terms: readonly JoinTerm[],
  holdsKeys: boolean,
  lowering: Lowering,
): { ops: Op[]; keys: t.Expression[] } {
  const holdsAll = holdsKeys || terms.length > 1 + terms.findIndex(({ isKey }) => isKey);
  const ops: Op[] = [];
  const keys: t.Expression[] = [];
  for (const term of terms) {
    const value = lowering.settled(term.value);
    if (!term.isKey) ops.push(guard(value));
    // A key may go into the head of a `for`, where React Compiler takes no `?.`, `??` or the like.
    else keys.push(holdsAll || !isPath(value) ? t.identifier(lowering.hold('key', value, ops)) : value);
  }
  return { ops, keys };
}

const keyOf = (keys: t.Expression[], table: string, method: 'add' | 'find'): t.Expression =>
  keys.length === 1
    ? keys[0]
    : idOfParts(() => t.memberExpression(expression`${table}.parts`, t.identifier(method)), keys);

/** The test is a function of its own, since React Compiler takes no `&&` or the like in a `try`. */
export function lowerEarlyFilter(filter: EarlyFilter | undefined, lowering: Lowering): Op[] {
  if (!filter) return [];
  const variables = (): t.Identifier[] => filter.variables.map((name) => t.identifier(name));
  const test = lowering.constant('earlyTest', t.arrowFunctionExpression(variables(), filter.test));
  const mayPass = lowering.name('mayPass');
  const [attempt] = statements`try { ${mayPass} = ${t.callExpression(t.identifier(test), variables())}; } catch {}`;
  t.addComment((attempt as t.TryStatement).handler!.body, 'inner', ' The `where` throws this, if the row gets there. ');
  const passes = filter.unless ? expression`${mayPass} || ${filter.unless}` : t.identifier(mayPass);
  return [run([declare('let', mayPass, t.booleanLiteral(true)), attempt]), guard(passes)];
}

/** Fills the table when the first outer row arrives. Gives the pattern for its rows, and the name of the whole item. */
export function fillTable(step: Step<'join'>, lowering: Lowering): { pattern: Pattern; item: string } {
  const { table, binding, source, condition, into, innerFilter, loc } = step;
  const { pattern } = binding;
  const item = t.isIdentifier(pattern) ? pattern.name : lowering.name('item');
  // A pattern runs once for each inner row, so its names are stored rather than the item, which only `into` needs.
  const stored = packed([...new Set([...(into ? [item] : []), ...namesOf(binding.variables)])]);
  const { ops, keys } = lowerTerms(condition.inner, !!innerFilter, lowering);
  // A missing part would find another.
  const checks =
    keys.length > 1 ? keys.map((key) => expression`${lowering.site.helper('$canMatch')}(${t.cloneNode(key)})`) : [];
  const key = keyOf(keys, table, 'add');
  const keepsAll = isOuterJoin(step);
  const call = (node: t.Expression): Op => run([t.expressionStatement(lowering.locate(node))]);

  lowering.setUp([declare('const', table, step.creation)]);
  const fill: Op[] = [
    {
      kind: 'each',
      pattern: t.identifier(item),
      source: t.identifier(source.name),
      origin: 'argument',
      text: source.text,
      loc,
    },
    ...(t.isIdentifier(pattern) ? [] : [bind(pattern, t.identifier(item))]),
    ...(keepsAll ? [call(expression`${table}.keep(${item})`)] : []),
    ...ops,
    ...lowerEarlyFilter(innerFilter, lowering),
    ...checks.map(guard),
    call(keepsAll ? expression`${table}.addKey(${key})` : expression`${table}.add(${key}, ${stored.value})`),
  ];
  // It counts as filled only at the end, so that a shared table whose filling has thrown throws again.
  const done = run(statements`${table}.isFilled = true;`);
  lowering.add({ kind: 'nest', ops: [guard(expression`!${table}.isFilled`), { kind: 'nest', ops: fill }, done] });
  return { pattern: stored.pattern, item };
}

/** The ops that an outer row must pass, and then its first match. */
export function lookUp(
  { table, condition, outerFilter }: Step<'join'>,
  lowering: Lowering,
): { ops: Op[]; first: t.Expression } {
  const { ops, keys } = lowerTerms(condition.outer, !!outerFilter, lowering);
  return { ops, first: lowering.locate(expression`${table}.first(${keyOf(keys, table, 'find')})`) };
}

/** Adds a variable that holds `value` if `ops` get to their end, and else `initial`. */
export function compute(
  hint: string,
  initial: t.Expression,
  ops: Op[],
  value: t.Expression,
  lowering: Lowering,
): t.Identifier {
  const name = lowering.name(hint);
  lowering.add(run([declare('let', name, initial)]), {
    kind: 'nest',
    ops: [...ops, run(statements`${name} = ${value};`)],
  });
  return t.identifier(name);
}
