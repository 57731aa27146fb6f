import { macroError, type MacroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import type { Token } from '../../text/scan/token.js';
import { spanning } from '../../text/span.js';
import { invalidStage, likelyMend } from './mend.js';
import {
  findLeadingAwait,
  findTopic,
  functionLength,
  is,
  isArrow,
  isCast,
  isChain,
  isObjectBody,
  isTypeArguments,
  splitAtCommas,
} from './shapes.js';
import type { Head, Stage, StageForm } from './tree.js';

/** Throws the error; or, for a tool that reads half-typed text, notes it and lets the parser go on. */
export type Report = (error: MacroError) => void;

const ARROW_HINT = ' This text has no `|>`, so it was split at each `=>`: put an arrow function in parentheses.';

/** Reads the stages of one text, once it is split. */
export class StageParser {
  /** The stages that are nothing but `await`. */
  private readonly bare = new Set<StageForm>();

  constructor(
    private readonly text: MacroText,
    private readonly report: Report,
    private readonly splitAtArrows: boolean,
  ) {}

  /** `parts[i]` stands beside `separators[i]`, or after the last one. A bare `await` joins whatever precedes it. */
  list(parts: readonly Token[][], separators: readonly Token[], head?: Head): Stage[] {
    const stages: Stage[] = [];
    parts.forEach((tokens, index) => {
      const stage = tokens.length > 0 ? this.stage(tokens) : this.missing(separators[index] ?? separators.at(-1));
      const previous = stages.at(-1) ?? head;
      if (previous && this.bare.has(stage)) previous.awaits.push(...stage.awaits);
      else stages.push(stage);
    });
    return stages;
  }

  /** stage: `await`* (`(` stage `)` | form)? */
  private stage(all: Token[]): Stage {
    const span = spanning(all[0], all.at(-1)!);
    const count = all.findIndex((token) => !is(token, 'await'));
    if (count < 0) {
      const stage: Stage = { kind: 'identity', awaits: all, ...span };
      this.bare.add(stage);
      return stage;
    }
    const [awaits, tokens] = [all.slice(0, count), all.slice(count)];
    if (tokens.length === 1 && is(tokens[0], '(')) {
      const inner = this.parenthesized(tokens[0]);
      return Object.assign(inner, { awaits: [...inner.awaits, ...awaits] }, count > 0 ? span : {});
    }
    const form = this.form(tokens);
    // `await % + 1` is an expression as it stands, and awaits only `%`.
    if (form.kind === 'topic' && form.tokens === tokens) return { kind: 'topic', tokens: all, awaits: [], ...span };
    return { ...form, awaits, ...span };
  }

  /** parenthesized: `(` stage `)` | `(` stage (`,` stage)* `,`? `)` */
  private parenthesized(group: Token): Stage {
    const children = group.children!;
    const { parts, commas } = splitAtCommas(children);
    const span = spanning(group, group);
    if (children.length === 0) return this.missing({ ...group, value: '()' });
    if (commas.length > 0) {
      if (parts.at(-1)!.length === 0) parts.pop();
      return { kind: 'tuple', members: this.list(parts, commas), awaits: [], ...span };
    }
    if (isArrow(children) && findTopic(children)) return { kind: 'topic', tokens: children, awaits: [], ...span };
    return this.stage(children);
  }

  /** The rows of the stage table, in their order. */
  private form(tokens: Token[]): StageForm {
    const [first] = tokens;
    const [comma] = splitAtCommas(tokens).commas;
    if (comma) return this.refuse(tokens, macroError('comma-in-pipeline', this.text.locate(comma), false));
    if (is(first, '.', '?.')) {
      return { kind: 'topic', tokens: [{ ...first, kind: 'topic', value: '%', end: first.start }, ...tokens] };
    }
    if (tokens.some((token) => is(token, '::'))) return this.prototype(tokens);

    const topic = findTopic(tokens);
    const braced = tokens.length === 1 && is(first, '{') && !isObjectBody(first.children!);
    if (topic && isArrow(tokens)) return this.refuse(tokens, macroError('topic-in-arrow', this.text.locate(topic)));
    const awaited = isArrow(tokens) && !is(first, 'async') && findLeadingAwait(tokens);
    if (awaited) return this.refuse(tokens, macroError('await-in-arrow', this.text.locate(awaited)));
    if (topic) return braced ? this.invalid(tokens) : { kind: 'topic', tokens };

    const [name, more] = first.children ?? [];
    if (tokens.length === 1 && is(first, '[') && name?.kind === 'word' && !more) return { kind: 'method', name };
    if (isCast(tokens)) return { kind: 'cast', type: tokens.slice(1) };
    if (tokens.length === 1 && is(first, '&')) return { kind: 'identity' };
    if (braced) return { kind: 'function', tokens: first.children! };
    const isHole = tokens.length === 1 && first.kind === 'hole';
    if (isHole || isArrow(tokens) || functionLength(tokens) === tokens.length) return { kind: 'function', tokens };

    const last = tokens.findLast((token) => !is(token, '!'));
    if (!isChain(tokens) || is(last, '`')) return this.invalid(tokens);
    return is(last, '(') && last !== first ? { kind: 'call', tokens, args: last! } : { kind: 'callee', tokens };
  }

  /** prototype: chain `::` name (type arguments? `(…)`)? */
  private prototype(tokens: Token[]): StageForm {
    const index = tokens.findIndex((token) => is(token, '::'));
    const type = tokens.slice(0, index);
    const [separator, name, ...call] = tokens.slice(index);
    const isCall = call.length === (isTypeArguments(call[0]) ? 2 : 1) && is(call.at(-1), '(');
    const isValid = index > 0 && isChain(type) && name?.kind === 'word' && (call.length === 0 || isCall);
    return isValid ? { kind: 'prototype', type, separator, name, call } : this.invalid(tokens);
  }

  private missing(beside: Token): Stage {
    const error = macroError('empty-stage', this.text.locate(beside), beside.value);
    return { ...this.refuse([], error), awaits: [], start: beside.end, end: beside.end };
  }

  private invalid(tokens: Token[]): StageForm {
    const hint = this.splitAtArrows ? ARROW_HINT : '';
    return this.refuse(
      tokens,
      invalidStage(tokens, this.text, (...stage) => likelyMend(...stage) + hint),
    );
  }

  private refuse(tokens: Token[], error: MacroError): StageForm {
    this.report(error);
    return { kind: 'invalid', tokens };
  }
}
