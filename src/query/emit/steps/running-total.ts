// The fields in which a group keeps a running total, and the code that adds an item to them.
import * as t from '@babel/types';
import { expression, statements, voidZero } from '../../../ast/build.js';
import { addsInPlace, newTotal } from '../../aggregates.js';
import type { RunningTotal } from '../../model.js';
import type { Lowering } from '../lowering.js';

const isSize = ({ aggregate, selector }: RunningTotal): boolean => aggregate === 'count' && !selector;

export function fieldsOf(total: RunningTotal, { site }: Lowering): t.ObjectProperty[] {
  const field = (suffix: string, value: t.Expression): t.ObjectProperty =>
    t.objectProperty(t.identifier(total.field + suffix), value);
  const zero = (): t.Expression => t.numericLiteral(0);
  if (addsInPlace(total.aggregate)) return [field('', zero()), field('Count', zero()), field('Total', voidZero())];
  return [field('', isSize(total) ? zero() : newTotal(total.aggregate, total.text, site))];
}

/** An error waits until the total is read, since a later `where` may drop the group. */
export function addItem(total: RunningTotal, group: string, item: string, lowering: Lowering): t.Statement[] {
  const field = (suffix = ''): t.Expression =>
    t.memberExpression(t.identifier(group), t.identifier(total.field + suffix));
  if (isSize(total)) return statements`${field()}++;`;

  const selector = total.selector && lowering.constant(`${total.field}Of`, total.selector);
  const selected = selector ? expression`${selector}(${item})` : t.identifier(item);
  const error = lowering.name('error');
  lowering.loc = total.loc;
  if (!addsInPlace(total.aggregate)) {
    return statements`
      if (!${field()}.failure) {
        try {
          ${lowering.locate(expression`${field()}.add(${selected})`)};
        } catch (${error}) {
          ${field()}.fail(${error});
        }
      }`;
  }

  // The runtime takes over at the first decimal, bigint or error.
  const value = lowering.name('value');
  const created = (): t.Expression => newTotal(total.aggregate, total.text, lowering.site);
  const args = [item, ...(selector ? [selector] : [])].map((name) => t.identifier(name));
  return statements`
    if (${field('Total')}) {
      ${lowering.locate(t.callExpression(expression`${field('Total')}.addSelected`, args))};
    } else {
      try {
        const ${value} = ${selected};
        if (typeof ${value} === 'number') {
          ${field()} += ${value};
          ${field('Count')}++;
        } else if (${value} != null) {
          ${field('Total')} = ${lowering.locate(expression`${created()}.resume(${field()}, ${field('Count')}, ${value})`)};
        }
      } catch (${error}) {
        ${field('Total')} = ${created()}.fail(${error});
      }
    }`;
}
