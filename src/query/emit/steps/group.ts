import * as t from '@babel/types';
import { expression, statements } from '../../../ast/build.js';
import type { AggregateName, RunningTotal, Step } from '../../model.js';
import type { Lowering } from '../lowering.js';
import { bind, declare, run } from '../ops.js';
import { holdKey } from './key.js';

/** The runtime's accumulator for an aggregate. */
export function newTotal(aggregate: AggregateName, { site }: Lowering): t.Expression {
  if (aggregate === 'min') return expression`new ${site.helper('$Extreme')}(1)`;
  if (aggregate === 'max') return expression`new ${site.helper('$Extreme')}(-1)`;
  return t.newExpression(site.helper('$Sum'), aggregate === 'average' ? [t.booleanLiteral(true)] : []);
}

export function lowerGroup(step: Step<'group'>, lowering: Lowering): void {
  const { element, binding, totals } = step;
  const table = lowering.name('groups');
  const group = lowering.name('group');
  const item = lowering.hold('item', element);
  const { key, lookup } = holdKey(step.key, table, lowering);
  const fresh = totals
    ? t.objectExpression([
        t.objectProperty(t.identifier('key'), key),
        ...totals.map((total) =>
          t.objectProperty(
            t.identifier(total.field),
            isSize(total) ? t.numericLiteral(0) : newTotal(total.aggregate, lowering),
          ),
        ),
      ])
    : expression`new ${lowering.site.helper('$Group')}(${key})`;

  lowering.setUp(statements`const ${table} = new ${lowering.site.helper('$KeyTable')}();`);
  lowering.add(
    bind(group, lowering.locate(expression`${table}.get(${lookup}) || ${table}.add(${fresh})`)),
    run(totals?.flatMap((total) => update(total, group, item, lowering)) ?? statements`${group}.items.push(${item});`),
  );
  lowering.resumeFrom('groups', binding.pattern, expression`${table}.groups`);
}

const isSize = ({ aggregate, selector }: RunningTotal): boolean => aggregate === 'count' && !selector;

function update(total: RunningTotal, group: string, item: string, lowering: Lowering): t.Statement[] {
  const { aggregate, selector } = total;
  const field = (): t.Expression => t.memberExpression(t.identifier(group), t.identifier(total.field));
  if (isSize(total)) return statements`${field()}++;`;

  let value: t.Expression = t.identifier(item);
  if (selector) {
    const select = lowering.name(`${total.field}Of`);
    lowering.setUp([declare('const', select, selector)]);
    value = aggregate === 'count' ? expression`+!!${select}(${item})` : expression`${select}(${item})`;
  }
  const error = lowering.name('error');
  lowering.loc = total.loc;
  // The error waits until the total is read. A total that has failed is left alone, as throwing is slow.
  return statements`
    if (!${field()}.failure) {
      try {
        ${lowering.locate(expression`${field()}.add(${value})`)};
      } catch (${error}) {
        ${field()}.failure = [${error}];
      }
    }`;
}
