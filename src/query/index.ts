import * as t from '@babel/types';
import { walk } from '../ast/place.js';
import { isVariable } from '../ast/references.js';
import type { CallSite, Expansion, Hole, Macro, MacroPackage, SiteText } from '../expansion/macro.js';
import { bindHoles } from '../expansion/temporaries.js';
import type { Fill } from '../text/embedded.js';
import { macroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';
import type { QuerySite } from './analyse/clause-reader.js';
import { absorbedPlaces, usageOf, type Consumer } from './analyse/consumer.js';
import { analyse } from './analyse/index.js';
import { checkCallSite } from './analyse/slips/members.js';
import { markCompiled } from './compiled.js';
import { emitFused } from './emit/fused.js';
import { emitStored } from './emit/stored.js';
import { parseQuery } from './parse/index.js';
import { checkOrder } from './parse/order.js';
import { plan } from './plan/index.js';

/** The passes of one query or subquery, in order. */
function compile(query: QuerySite, holes: readonly Hole[]): Expansion {
  const { site, clauses, siteText, kind } = query;
  checkOrder(clauses, siteText.text);
  checkCallSite(site.place);
  const usage = usageOf(site.place, kind === 'async');
  for (const place of absorbedPlaces(usage)) site.expandAt(place);
  const model = analyse(query, namesInLoop(usage.consumer));
  if (site.wantsOnlyErrors)
    return markCompiled(t.nullLiteral(), { yieldsGroups: model.yieldsGroups, argumentSources: [] });
  const { consumer, readOnly, compiled } = plan(model, usage, site);
  const node = markCompiled(
    consumer ? emitFused(model, consumer, holes, site) : emitStored(model, site, readOnly),
    compiled,
  );
  return { place: (consumer ?? usage).place, node: t.isExpression(node) ? bindHoles(holes, node) : node };
}

/** The names in a consuming `for…of`, whose body will stand among the range variables. */
function namesInLoop(consumer: Consumer | undefined): Set<string> {
  const names = new Set<string>();
  if (consumer?.kind !== 'loop') return names;
  for (const node of [consumer.place.node.left, consumer.place.node.body]) {
    walk({ node }, (place) => {
      if (isVariable(place)) names.add(place.node.name);
    });
  }
  return names;
}

function expandQuery(site: CallSite, siteText: SiteText, kind: 'plain' | 'async'): Expansion {
  const { clauses, subqueries } = parseQuery(siteText.text, siteText.dialect);
  if (clauses.length === 0) throw macroError('empty-text', spanOf(site.place.node), ['from']);
  const textPlace = site.place;
  const fill: Fill = (token): t.Expression | undefined =>
    token.kind === 'embedded'
      ? site.defer((inner) =>
          compile(
            { site: inner, siteText, textPlace, clauses: subqueries.get(token.start)!, kind: 'subquery', fill },
            [],
          ),
        )
      : siteText.fillHole(token);
  return compile({ site, siteText, textPlace, clauses, kind, fill }, siteText.holes);
}

const oql: Macro = {
  expand: (site, text) => expandQuery(site, text, 'plain'),
  members: { async: { expand: (site, text) => expandQuery(site, text, 'async') } },
};

export const queryMacros: MacroPackage = {
  macros: { default: oql, oql },
  typeNames: ['Query', 'AsyncQuery', 'Group', 'Window'],
  runtimePackage: 'oql.macro',
};
