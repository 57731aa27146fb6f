import { checkType } from '../../pipeline/emit/cast.js';
import { passesOn, type Head, type MacroName, type Pipeline, type Stage } from '../../pipeline/parse/tree.js';
import type { Code } from '../../query/parse/syntax.js';
import type { Respelled } from '../../text/embedded.js';
import type { Token } from '../../text/scan/token.js';
import { spanning, type Span } from '../../text/span.js';
import { commaSeparated, HELPERS, js, type Piece } from '../virtual/pieces.js';
import { VirtualFile } from '../virtual/virtual-file.js';
import type { Edit } from './edits.js';
import { looseNames } from './loose-names.js';
import type { SiteWriter } from './site-writer.js';

/** "Expected 0 arguments, but got 1". A stage may ignore the value. */
const WRONG_ARGUMENT_COUNT = 2554;
const BLANK = /(?:\s|\/\/.*\n|\/\*[^]*?\*\/)+/g;

const codeOf = (tokens: Token[]): Code => ({ tokens, ...spanning(tokens[0], tokens.at(-1)!) });

/** Whether the head or the stage is nothing but one pair of brackets. */
function isLiteral(part: Head | Stage | undefined): boolean {
  if (!part || ('kind' in part && part.kind !== 'topic')) return false;
  return part.tokens.length === 1 && part.tokens[0].kind === 'group';
}

/** The statements that give the value of a pipeline. */
export function writePipeline(site: SiteWriter, { head, stages }: Pipeline, macro: MacroName): Piece {
  const writer = new PipelineWriter(site);
  return head ? writer.pipeline(macro, head, stages) : writer.flow(stages);
}

/** Writes a pipeline as a constant for each stage: `const a = (text); const b = parse(a); return b.length;`. */
class PipelineWriter {
  private readonly body: Piece[] = [];
  private written = 0;

  constructor(private readonly site: SiteWriter) {}

  pipeline(macro: MacroName, head: Head, stages: readonly Stage[]): Piece {
    this.blanksUpTo(head);
    const start = this.awaited(head, head.tokens.length > 0 ? this.expression(head.tokens) : `${HELPERS}.unchecked`);
    const plain = macro === 'pipe' || macro === 'ignore';
    const value = plain ? this.chain(start, stages, head) : this.returningEarly(macro, start, stages, head);
    return macro === 'ignore' ? js`${this.end()}${HELPERS}.use(${value}); return void 0;` : this.returned(value);
  }

  flow(stages: readonly Stage[]): Piece {
    const input = this.site.freshName();
    const write = (): Piece => {
      const value = this.chain(input, stages);
      return js`${this.end()}return ${value};`;
    };
    const [statements, awaits] = this.site.ownAwaits(() => this.site.ownReturns(write));
    const flow = js`${awaits ? 'async ' : ''}(${input}) => { ${statements} }`;
    if (this.site.typeArguments()) return js`return ${this.site.asDeclared(flow)};`;
    return js`return ${HELPERS}.flowFrom(${this.firstFunction(stages[0])})(${flow});`;
  }

  /** A silent copy of the function that the first stage calls, whose parameter tells what that stage takes. */
  private firstFunction(stage: Stage | undefined): Piece {
    if (stage?.kind === 'tuple') return this.firstFunction(stage.members[0]);
    if (stage?.kind !== 'callee' && stage?.kind !== 'function' && stage?.kind !== 'call') return '';
    const tokens = stage.kind === 'call' ? stage.tokens.slice(0, stage.tokens.indexOf(stage.args)) : stage.tokens;
    const callee = tokens.at(-1)!.value === '?.' ? tokens.slice(0, -1) : tokens;
    return this.site.standIn(stage, new VirtualFile(this.expression(callee)).code, 'all');
  }

  private chain(start: Piece, stages: readonly Stage[], source?: Head | Stage): Piece {
    let value = start;
    for (const stage of stages) [value, source] = [this.stage(stage, this.input(value, source, stage)), stage];
    return value;
  }

  private returningEarly(macro: MacroName, start: Piece, stages: readonly Stage[], head: Head): Piece {
    let value = macro === 'pipeRes' && stages.length > 0 ? start : this.hold(start);
    const outputs = macro === 'pipeMaybe' ? [value] : [];
    if (macro === 'pipeMaybe') value = js`${HELPERS}.some(${value})`;
    if (macro === 'pipeRes' && stages.length > 0 && !isLiteral(head)) value = this.withHint(start, stages[0]);
    for (const stage of stages) {
      const output = this.stage(stage, this.input(value, value === start ? head : undefined, stage));
      if (passesOn(stage)) value = this.hold(output);
      else {
        const checked = macro === 'pipeRes' ? js`${HELPERS}.result(${output})` : output;
        outputs.push(this.hold(this.site.standIn(stage, checked)));
        if (macro !== 'pipeOpt') value = js`${HELPERS}.${macro === 'pipeRes' ? 'success' : 'some'}(${outputs.at(-1)!})`;
      }
    }
    const last = outputs.pop() ?? `${HELPERS}.unchecked`;
    return js`${HELPERS}.${macro}(${commaSeparated([last, ...outputs])})`;
  }

  /** The head of a `pipeRes`. If that is a Result, an error of the first stage about its type shows how to unwrap it. */
  private withHint(head: Piece, first: Stage): Piece {
    // A copy of several lines would move the stage away from a `@ts-expect-error` above it.
    const isOneLine = !this.site.text.slice(first).includes('\n');
    return js`${HELPERS}.headFor(${isOneLine ? this.firstFunction(first) : ''})(${this.hold(head)})`;
  }

  /** An object or array literal goes straight into a call, whose parameter then types it, as in ordinary code. */
  private input(value: Piece, source: Head | Stage | undefined, next: Stage): Piece {
    return isLiteral(source) && ['call', 'callee', 'cast'].includes(next.kind) ? value : this.hold(value);
  }

  private stage(stage: Stage, input: Piece): Piece {
    if (stage.kind !== 'tuple') this.blanksUpTo(stage);
    return this.awaited(stage, this.site.standIn(stage, this.output(stage, input)));
  }

  private output(stage: Stage, input: Piece): Piece {
    const { site } = this;
    const argument = site.standIn(stage, input);
    const optionalArgument = site.standIn(stage, input, [WRONG_ARGUMENT_COUNT]);
    switch (stage.kind) {
      case 'tuple':
        return this.chain(input, stage.members);
      case 'topic':
        return this.expression(stage.tokens, input);
      case 'method':
        return js`(${argument}).${this.copy(stage.name)}()`;
      case 'prototype': {
        const receiver = js`${HELPERS}.receiver(${this.expression(stage.type, input)}, ${argument})`;
        const subject: Respelled = { ...stage.separator, javascript: '_.' };
        const edit = { ...stage.separator, piece: js`${receiver}.` };
        return [this.bare([subject, stage.name, ...stage.call], input, [edit]), stage.call.length > 0 ? '' : '()'];
      }
      case 'cast': {
        site.attempt(() => checkType(stage.type, site.text));
        const type = site.isBroken ? 'any' : this.copy(codeOf(stage.type));
        return site.isTypeScript ? js`(${input} as ${type})` : js`/** @type {${type}} */ (${input})`;
      }
      case 'identity':
        return input;
      case 'function':
        return js`${this.expression(stage.tokens)}(${optionalArgument})`;
      case 'callee': {
        const [opening, closing] = site.aroundStageInput(codeOf(stage.tokens));
        return js`${this.bare(stage.tokens)}(${opening}${optionalArgument}${closing})`;
      }
      case 'call': {
        const at = stage.args.start + 1;
        const [opening, closing] = site.aroundStageInput(codeOf(stage.tokens.slice(0, -1)));
        const piece = js`${opening}${argument}${closing}, `;
        return this.bare(stage.tokens, undefined, [{ start: at, end: at, piece }]);
      }
      case 'invalid':
        return stage.tokens.length > 0 ? this.expression(stage.tokens, input) : looseNames(site.text, stage);
    }
  }

  private awaited(part: Head | Stage, value: Piece): Piece {
    return part.awaits.length > 0 ? this.site.standIn(part, this.site.awaited(value)) : value;
  }

  private returned(value: Piece): Piece {
    return js`${this.end()}return ${this.site.asDeclared(value)};`;
  }

  private hold(value: Piece): string {
    const name = this.site.freshName();
    this.body.push(js`const ${name} = ${value}; ${this.site.afterDeclaring([name])}`);
    return name;
  }

  /** Keeps the spaces, where a cursor may stand, and the comments, which may be `@ts-expect-error`. */
  private blanksUpTo({ start, end }: Span): void {
    const from = this.written;
    for (const { index, 0: blank } of this.site.text.value.slice(from, Math.max(from, start)).matchAll(BLANK)) {
      this.body.push(this.copy({ start: from + index, end: from + index + blank.length }));
    }
    this.written = end;
  }

  /** The statements so far, and the spaces at the end of the text. */
  private end(): Piece {
    return [this.body, this.site.spacesAt(this.written)];
  }

  private expression(tokens: Token[], topic?: Piece): Piece {
    return this.site.standIn(codeOf(tokens), js`(${this.bare(tokens, topic)})`);
  }

  private bare(tokens: Token[], topic?: Piece, edits?: Edit[]): Piece {
    const fill = topic === undefined ? undefined : (): Piece => js`(${topic})`;
    return this.site.bareExpression(codeOf(tokens), { place: this.site.call.place, fill }, edits);
  }

  private copy(span: Span): Piece {
    return { text: this.site.text, span };
  }
}
