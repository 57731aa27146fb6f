import * as t from '@babel/types';
import type { CallSite, Hole } from '../../expansion/macro.js';
import { unnamed } from '../../expansion/temporaries.js';
import type { Consumer } from '../analyse/consumer.js';
import type { Pattern, QueryModel } from '../model.js';
import { checked, declareCounters, mayHaveRows, parametersOf } from './arguments.js';
import { addLoopBody } from './loop-body.js';
import { Lowering } from './lowering.js';
import { renderNested, when } from './nested.js';
import { declare, isLoop, type EachLoop, type Segment } from './ops.js';
import { sampleSource } from './sample.js';
import { SINKS } from './sinks.js';
import { lowerSteps } from './steps/index.js';

/**
 * Renders a query whose consumer is at hand as plain nested loops. Gives the node for the consumer's place. If that is a
 * statement, it binds the holes too.
 */
export function emitFused(model: QueryModel, consumer: Consumer, holes: readonly Hole[], site: CallSite): t.Node {
  const lowering = new Lowering(site, false, model.rangeNames);
  const row = lowerSteps(model.steps, model.result, lowering);
  const labels = new Map<Segment, string>();
  const leave = (segment: Segment): t.BreakStatement => {
    if (segment.ops.filter(isLoop).length === 1) return t.breakStatement();
    if (!labels.has(segment)) labels.set(segment, lowering.name('loop'));
    return t.breakStatement(t.identifier(labels.get(segment)!));
  };
  const loops = (): t.Statement[] => {
    const body = lowering.segments.flatMap((segment) => {
      sampleSource(segment, lowering);
      const [loop] = renderNested(segment.ops, {
        each: (each, inner) => [forOf(each, inner, lowering)],
        leave: () => leave(segment),
      });
      const label = labels.get(segment);
      return [...segment.setup, label ? t.labeledStatement(t.identifier(label), loop) : loop];
    });
    const test = mayHaveRows(model.steps);
    return [...lowering.checks, ...declareCounters(model), ...(test ? [when(test, body)] : body)];
  };

  if (consumer.kind === 'loop') {
    addLoopBody(consumer.place.node, row, lowering, () => leave(lowering.segments.at(-1)!));
    return t.blockStatement([
      ...holes.map(({ name, value }) => declare('const', name, unnamed(value))),
      ...model.arguments.map((argument) =>
        declare(/count|limit/.test(argument.role) ? 'let' : 'const', argument.name, checked(argument, lowering.site)),
      ),
      ...loops(),
    ]);
  }

  const isMethod = consumer.kind === 'method';
  const method = isMethod ? consumer.name : 'toArray';
  const args = isMethod ? (consumer.place.node.arguments as t.Expression[]) : [];
  if (isMethod) lowering.loc = (consumer.place.node.callee as t.MemberExpression).property.loc;
  const { before = [], after = [] } = SINKS[method]({ model, lowering, row, method, args });
  const body = t.blockStatement([...before, ...loops(), ...after]);
  const values = model.arguments.map((argument) => checked(argument, lowering.site));
  return t.callExpression(t.arrowFunctionExpression(parametersOf(model), body), values);
}

/** Whether a pattern has only names: React Compiler takes no default or nested pattern in the head of a loop. */
function isFlat(pattern: Pattern): boolean {
  if (t.isArrayPattern(pattern)) return pattern.elements.every((part) => !part || t.isIdentifier(part));
  return (
    t.isIdentifier(pattern) ||
    pattern.properties.every((part) => t.isObjectProperty(part, { computed: false }) && t.isIdentifier(part.value))
  );
}

/** The source of a loop, through the check that names it in an error. */
function iterable({ source, text, loc }: EachLoop, lowering: Lowering): t.Expression {
  if (text === undefined || t.isArrayExpression(source)) return source;
  lowering.loc = loc;
  return lowering.locate(t.callExpression(lowering.site.helper('$iterable'), [source, t.stringLiteral(text)]));
}

function forOf(loop: EachLoop, body: t.Statement[], lowering: Lowering): t.Statement {
  const { pattern } = loop;
  const source = iterable(loop, lowering);
  if (isFlat(pattern)) return t.forOfStatement(declare('const', pattern), source, t.blockStatement(body));
  const item = lowering.name('item');
  const block = t.blockStatement([declare('const', pattern, t.identifier(item)), ...body]);
  return t.forOfStatement(declare('const', item), source, block);
}
