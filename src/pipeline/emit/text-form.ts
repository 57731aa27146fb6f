import * as t from '@babel/types';
import { withoutTypes } from '../../ast/without-types.js';
import type { CallSite, SiteText } from '../../expansion/macro.js';
import type { Respelled } from '../../text/embedded.js';
import { isMacroError, macroError } from '../../text/errors/index.js';
import type { Token } from '../../text/scan/token.js';
import type { Span } from '../../text/span.js';
import { placeholderMend } from '../parse/habits.js';
import { invalidStage, nestedMacroMend } from '../parse/mend.js';
import { passesOn, type Head, type Stage } from '../parse/tree.js';
import { abridge } from '../quote.js';
import { withAwaitedTap } from './awaited-tap.js';
import { checkType } from './cast.js';
import { inlineArrow } from './inline-arrow.js';
import type { Sequence } from './sequence.js';
import { applyAll, type HeadValue, type Origin, type Step } from './step.js';

type Call = t.CallExpression | t.OptionalCallExpression;

/** Turns the head and stages of one text into steps. */
export class TextForm {
  constructor(
    private readonly site: CallSite,
    private readonly siteText: SiteText,
  ) {}

  head(head: Head, sequence: Sequence): HeadValue {
    const value = this.site.expand(this.parse(head.tokens));
    return { ...this.origin(head), value: this.awaited(value, head.awaits, sequence) };
  }

  step(stage: Stage, endsAwaitedTuple = false): Step {
    return {
      ...this.origin(stage),
      passesOn: passesOn(stage),
      apply: (input, sequence) =>
        this.awaited(this.output(stage, input, sequence, endsAwaitedTuple), stage.awaits, sequence),
    };
  }

  private output(stage: Stage, input: t.Expression, sequence: Sequence, endsAwaitedTuple: boolean): t.Expression {
    const isAwaited = endsAwaitedTuple || stage.awaits.length > 0;
    switch (stage.kind) {
      case 'tuple': {
        const last = stage.members.at(-1);
        const steps = stage.members.map((member) => this.step(member, member === last && isAwaited));
        return applyAll(steps, input, sequence);
      }
      case 'cast':
        checkType(stage.type, this.siteText.text);
        return input;
      case 'identity':
      case 'invalid':
        return input;
      case 'function': {
        const callee = this.site.expand(this.parse(stage.tokens));
        const inlined = inlineArrow(withoutTypes(callee));
        if (inlined) return inlined(input, sequence);
        return this.locate(t.callExpression(withoutReceiver(callee), [t.identifier(sequence.hold(input))]), stage);
      }
      default:
        // Macros are expanded once the value is in place, so that `|> pipeRes(f, g)` is a call like any other.
        return this.site.expand(withAwaitedTap(this.use(stage, sequence.hold(input)), isAwaited, this.site.place));
    }
  }

  /** The expression for a stage that reads the variable `value`. */
  private use(
    stage: Stage & { kind: 'topic' | 'method' | 'prototype' | 'call' | 'callee' },
    value: string,
  ): t.Expression {
    switch (stage.kind) {
      case 'topic':
        return this.parseStage(stage.tokens, value);
      case 'method': {
        const topic: Token = { ...stage.name, kind: 'topic', end: stage.name.start };
        const method = this.parse([topic, respell(stage.name, `.${stage.name.value}`)], value);
        return this.locate(t.callExpression(method, []), stage);
      }
      case 'prototype': {
        const parsed = this.parseStage(
          [...stage.type, respell(stage.separator, '.prototype.'), stage.name, ...stage.call],
          value,
        );
        const [method, args] =
          stage.call.length > 0 ? [(parsed as Call).callee, (parsed as Call).arguments] : [parsed, []];
        const callee = t.memberExpression(method as t.Expression, this.locate(t.identifier('call'), stage.name));
        return this.locate(t.callExpression(callee, [t.identifier(value), ...args]), stage);
      }
      case 'call': {
        const call = withoutTypes(this.parseStage(stage.tokens)) as Call;
        if (this.isTextMacro(call)) throw invalidStage(stage.tokens, this.siteText.text, nestedMacroMend);
        call.arguments.unshift(t.identifier(value));
        return call;
      }
      case 'callee': {
        const callee = withoutTypes(this.parseStage(stage.tokens));
        const args = [t.identifier(value)];
        // `obj?.f` becomes `obj?.f(v)`, which is one chain.
        const isChain = t.isOptionalMemberExpression(callee);
        return this.locate(
          isChain ? t.optionalCallExpression(callee, args, false) : t.callExpression(callee, args),
          stage,
        );
      }
    }
  }

  /** Whether this is a macro's string form, which a first argument would turn into something else. */
  private isTextMacro(call: Call): boolean {
    const [text, more] = call.arguments;
    if (more || !t.isStringLiteral(text)) return false;
    const isName = (node: t.Node): boolean =>
      t.isIdentifier(node) || (t.isMemberExpression(node) && !node.computed && isName(node.object));
    return isName(call.callee) && this.site.expand(call) !== call;
  }

  private awaited(value: t.Expression, awaits: readonly Token[], sequence: Sequence): t.Expression {
    return awaits.reduce<t.Expression>((inner, token, index) => {
      // Temporaries keep a long run of `await` flat.
      const awaited = this.locate(t.awaitExpression(index > 0 ? t.identifier(sequence.hold(inner)) : inner), token);
      return Object.assign(awaited, { extra: { fromText: true } });
    }, value);
  }

  private parse(tokens: readonly Token[], topic?: string): t.Expression {
    const { parser, fillHole } = this.siteText;
    return parser.expression(tokens, (token) =>
      token.kind === 'topic' && topic ? t.identifier(topic) : fillHole(token),
    );
  }

  /** Looks for placeholders only when a stage does not parse, since the host's dialect may have a use for their signs. */
  private parseStage(tokens: readonly Token[], topic?: string): t.Expression {
    try {
      return this.parse(tokens, topic);
    } catch (error) {
      if (!isMacroError(error) || error.code !== 'invalid-expression') throw error;
      const mend = placeholderMend(tokens, this.siteText.text);
      throw mend ? macroError('invalid-expression', error, `it holds a placeholder. ${mend}`) : error;
    }
  }

  private origin(span: Span): Origin {
    return { quote: abridge(this.siteText.text.slice(span)), span: this.siteText.text.locate(span) };
  }

  private locate<Node extends t.Node>(node: Node, span: Span): Node {
    return this.site.file.locate(node, this.siteText.text.locate(span));
  }
}

const respell = (token: Token, javascript: string): Respelled => ({ ...token, javascript });

function withoutReceiver(callee: t.Expression): t.Expression {
  const bare = withoutTypes(callee);
  const isMember = t.isMemberExpression(bare) || t.isOptionalMemberExpression(bare);
  return isMember ? t.sequenceExpression([t.numericLiteral(0), callee]) : callee;
}
