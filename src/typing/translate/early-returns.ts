// Shows TypeScript the `return` that `orReturn` and `someOrReturn` add. An expression cannot hold one, so:
//
// - Where the function declares its type, an arrow function beside the argument returns the failure as that type. It
//   stands on the line of the call, where `@ts-expect-error` reaches it.
//       orReturn(returning<Declared>().result((failure): Declared => failure, ARGUMENT))
//
// - Elsewhere the argument goes into a variable without a type, which TypeScript types by what is assigned to it.
//       let slot; try { … orReturn((slot = held.result(ARGUMENT)).argument) … } finally { if (…) return failureIn(slot); }
import * as t from '@babel/types';
import type { Place } from '../../ast/place.js';
import { isDeferred } from '../../ast/scope.js';
import { refusalAt } from '../../expansion/early-return/owner.js';
import type { Macro } from '../../expansion/macro.js';
import { someOrReturn } from '../../pipeline/or-return.js';
import type { MacroText } from '../../text/macro-text.js';
import { spanOf, type Span } from '../../text/span.js';
import { HELPERS, js, type Piece } from '../virtual/pieces.js';
import { inserted, offsetAfter, type Edit } from './edits.js';
import { spanInText } from './text-offsets.js';

/** What goes before and after some code. */
export type Brackets = [opening: Piece, closing: Piece];

/** The body of a function, a `flow`, or a part of a `try`, which hides from TypeScript what is assigned in it. */
interface Scope {
  node: t.Node;
  /** The type that the function declares, or nothing if that is inferred. */
  declared?: { owner: t.Function; annotation: t.TSType };
}

export class EarlyReturns {
  /** Whether the file has any. */
  areUsed = false;
  private readonly flows = new Set<t.Node>();
  /** For each scope, the variables that hold the arguments of its early returns, and where these stand. */
  private readonly slots = new Map<t.Node, { name: string; source: Span }[]>();
  /** For each body of a function that declares its type, a variable of that type. */
  private readonly witnesses = new Map<t.Node, { name: string; annotation: t.TSType }>();

  constructor(private readonly freshName: () => string) {}

  /** Notes an early return at `place`, and gives what goes around its argument. `source` is its span in the file. */
  aroundArgument(macro: Macro, place: Place, source: Span): Brackets {
    this.areUsed = true;
    const scope = this.scopeOf(place);
    if (!scope) return ['', ''];
    const takes = macro === someOrReturn ? 'option' : 'result';
    if (scope.declared) {
      const { owner, annotation } = scope.declared;
      const witness = this.witnesses.get(owner.body) ?? { name: this.freshName(), annotation };
      this.witnesses.set(owner.body, witness);
      const [type, failure] = [`typeof ${witness.name}`, this.freshName()];
      const leave = `${owner.async ? 'async ' : ''}(${failure}): ${type} => ${failure}`;
      return [js`${HELPERS}.returning<${type}>().${takes}(${{ source, content: leave }}, `, ')'];
    }
    const name = this.freshName();
    this.slots.set(scope.node, [...(this.slots.get(scope.node) ?? []), { name, source }]);
    return [`(${name} = ${HELPERS}.held.${takes}(`, ')).argument'];
  }

  /** Writes the statements of the `flow` at `site`, which is a function of its own. */
  inFlow(site: t.Node, write: () => Piece): Piece {
    this.flows.add(site);
    const statements = write();
    const [opening, closing] = this.aroundStatements(site);
    return [opening, statements, closing];
  }

  /** The edits for the node at `place` of `text`, once all that it holds is translated. */
  editsAt({ node, parent }: Place, text: MacroText): Edit[] {
    if (!this.slots.has(node) && !this.witnesses.has(node)) return [];
    const brackets = this.aroundStatements(node);
    const opening = [this.witnessFor(node, text), brackets[0]];
    const span = spanInText(text, spanOf(node));
    if (t.isBlockStatement(node)) return inserted({ start: span.start + 1, end: span.end - 1 }, opening, brackets[1]);

    const arrow = parent!.node as t.ArrowFunctionExpression;
    const whole = spanInText(text, spanOf(arrow));
    const head = arrow.returnType ?? arrow.params.at(-1) ?? arrow.typeParameters;
    const start = offsetAfter('=>', text, head ? spanInText(text, spanOf(head)).end : whole.start);
    const keyword = { source: spanOf(node), content: 'return' };
    return inserted({ start, end: whole.end }, js`{ ${opening}${keyword} (`, js`); ${brackets[1]} }`, whole.start);
  }

  /** Gives `undefined` where the compiler allows no early return. */
  private scopeOf(place: Place): Scope | undefined {
    let tried: t.Node | undefined;
    for (let inner = place; inner.parent; inner = inner.parent) {
      const { node } = inner.parent;
      // The holes of a `flow` are evaluated outside it.
      if (this.flows.has(node) && inner.key !== 'quasi') return { node: tried ?? node };
      if (t.isBlockStatement(inner.node) && (t.isTryStatement(node) || t.isCatchClause(node))) tried ??= inner.node;
      if (!isDeferred(inner)) continue;
      if (refusalAt(inner)) return undefined;
      const owner = node as t.Function;
      const annotation = t.isTSTypeAnnotation(owner.returnType) && owner.returnType.typeAnnotation;
      return { node: tried ?? inner.node, declared: annotation ? { owner, annotation } : undefined };
    }
    return undefined;
  }

  private witnessFor(body: t.Node, text: MacroText): Piece {
    const witness = this.witnesses.get(body);
    if (!witness) return '';
    const { name, annotation } = witness;
    const source = spanOf(annotation);
    const plain = t.isTSTypePredicate(annotation) && (annotation.asserts ? 'void' : 'boolean');
    return { source, content: `let ${name}!: ${plain || text.slice(spanInText(text, source))}; `, muted: 'all' };
  }

  private aroundStatements(scope: t.Node): Brackets {
    const slots = this.slots.get(scope);
    if (!slots) return ['', ''];
    const returns = slots.map(({ name, source }) => ({
      source,
      content: `if (${HELPERS}.unchecked) return ${HELPERS}.failureIn(${name}); `,
    }));
    const variables = slots.map(({ name, source }): Piece => ({ source, content: `let ${name}; `, muted: 'all' }));
    return [js`${variables}try { `, js` } finally { ${returns}}`];
  }
}
