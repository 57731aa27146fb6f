import * as t from '@babel/types';
import { expression } from '../ast/build.js';
import { levelsOf, replace, walk, type Place } from '../ast/place.js';
import { scopeOf, temporariesOf } from '../ast/scope.js';
import { tooDeep } from '../text/embedded.js';
import { LIMITS } from '../text/limits.js';
import { spanOf, type Span } from '../text/span.js';
import { checkContext } from './context.js';
import { lowerEarlyReturns } from './early-return/index.js';
import { declareTemporaries } from './temporaries.js';

/** The global `Array`, respelled when the file is finished if the user has shadowed it. */
export function globalArray(): t.Expression {
  return Object.assign(t.identifier('Array'), { extra: { globalArray: true } });
}

/** Refuses an expansion so deep that a later pass could overflow the stack. */
export function checkDepth(node: t.Node, site: Span): void {
  let depth = 0;
  for (const [first] of levelsOf([node])) {
    if (depth++ > LIMITS.treeDepth + LIMITS.brackets) throw tooDeep(first.loc ? spanOf(first) : site);
  }
}

/** The steps that need each expansion to stand in its final place. */
export function finish(program: t.Program, allowsTopLevelAwait: boolean): void {
  const withTemporaries: Place[] = [];
  const earlyReturns: Place[] = [];
  walk({ node: program }, (place) => {
    const { extra } = place.node;
    if (!extra) return;
    if (extra.fromText) checkContext(place, allowsTopLevelAwait);
    if (extra.globalArray && scopeOf(place, 'Array')) replace(place, expression`[].constructor`);
    if (extra.earlyReturn) earlyReturns.push(place);
    if (temporariesOf(place.node)) withTemporaries.push(place);
  });
  declareTemporaries(withTemporaries);
  lowerEarlyReturns(program, earlyReturns);
}
