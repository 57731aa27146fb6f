import { macroError } from '../../text/errors/index.js';
import { LIMITS } from '../../text/limits.js';
import type { MacroText } from '../../text/macro-text.js';
import { ScanSource } from '../../text/scan/source.js';
import { TokenStream } from '../../text/scan/token-stream.js';
import type { Dialect, Token } from '../../text/scan/token.js';
import { spanning } from '../../text/span.js';
import { otherPipeIn, pipesInBrackets } from './habits.js';
import { is } from './shapes.js';
import { StageParser, type Report } from './stages.js';
import { passesOn, type Head, type MacroName, type Pipeline } from './tree.js';

const raise: Report = (error) => {
  throw error;
};

interface Split {
  parts: Token[][];
  separators: Token[];
}

function split(source: ScanSource, separator: string): Split {
  const stream = new TokenStream(source);
  const parts: Token[][] = [[]];
  const separators: Token[] = [];
  for (let token = stream.next(); token; token = stream.next()) {
    if (is(token, separator)) {
      separators.push(token);
      parts.push([]);
      stream.restartAt(token.end);
    } else parts.at(-1)!.push(token);
  }
  stream.expectEnd();
  return { parts, separators };
}

/**
 * pipeline: head (`|>` stage)* | head (`=>` stage)*
 * flow: (stage (`|>` stage)*)?
 *
 * Errors in the tokens themselves, such as an open bracket, are thrown whatever `report` does.
 */
export function parsePipeline(text: MacroText, dialect: Dialect, macro: MacroName, report: Report = raise): Pipeline {
  const source = new ScanSource(text, dialect);
  const piped = split(source, '|>');
  const splitAtArrows = piped.separators.length === 0 && macro !== 'flow';
  const { parts, separators } = splitAtArrows ? split(source, '=>') : piped;
  const whole = text.locate({ start: 0, end: text.value.length });

  const otherPipe = otherPipeIn([...piped.parts.flat(), ...piped.separators], text);
  if (otherPipe) report(otherPipe);
  for (const error of pipesInBrackets(parts, macro !== 'flow', text)) report(error);
  const excess = separators[LIMITS.clauses - (macro === 'flow' ? 1 : 0)];
  if (excess) throw macroError('limit-exceeded', text.locate(excess), 'stages in one pipeline', LIMITS.clauses);

  const parser = new StageParser(text, report, splitAtArrows);
  if (macro === 'flow') {
    return { stages: separators.length === 0 && parts[0].length === 0 ? [] : parser.list(parts, separators) };
  }

  const [tokens, ...rest] = parts;
  const span = tokens.length > 0 ? spanning(tokens[0], tokens.at(-1)!) : { start: 0, end: 0 };
  const head: Head = { tokens, awaits: [], ...span };
  const comma = tokens.find((token) => is(token, ','));
  if (tokens.length === 0)
    report(macroError('missing-head', separators[0] ? text.locate(separators[0]) : whole, macro));
  if (comma) report(macroError('comma-in-pipeline', text.locate(comma), true));

  const stages = parser.list(rest, separators, head);
  if (needsStage(macro) && stages.every(passesOn)) report(macroError('missing-stage', whole, macro));
  return { head, stages };
}

/** Whether the macro's value can only come from a stage. */
export const needsStage = (macro: MacroName): boolean => macro === 'pipeRes' || macro === 'pipeOpt';
