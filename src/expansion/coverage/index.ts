// Makes a coverage report speak of the user's code: each clause and stage is counted, and generated code is not.
import type * as Babel from '@babel/core';
import type * as t from '@babel/types';
import type { MacroText } from '../../text/macro-text.js';
import type { SourceFile } from '../../text/source-file.js';
import { contains, type Span } from '../../text/span.js';
import { Names } from '../names.js';
import { addCounters, countersIn, piecesInText } from './late-counters.js';
import { followsIgnoreHint, markWritten } from './marks.js';
import { Probes } from './probes.js';
import { rewrite } from './rewrite.js';
import { survey } from './survey.js';
import { coverageToolOf } from './tools.js';

export interface Coverage {
  /** Takes each node that is parsed from macro text, before any macro changes it. */
  onParsed(node: t.Node): void;
  /** Takes each clause of a query, since one comment may leave out all its expressions. */
  onClause(text: MacroText, clause: Span): void;
  /** Call this when the file is finished. */
  prepare(): void;
}

/** Call this before expanding. Gives nothing unless a tool measures the file. */
export function watchCoverage(babelFile: Babel.BabelFile, file: SourceFile): Coverage | undefined {
  const tool = coverageToolOf(babelFile);
  if (!tool) return undefined;
  const isReadThroughMap = tool === 'source map';
  const program = babelFile.path.node;
  const counters = isReadThroughMap ? undefined : countersIn(program);
  const ignored = markWritten(program);
  const isIgnored = (span: Span): boolean => ignored.some((part) => contains(part, span));
  return {
    onParsed: (node) => void ignored.push(...markWritten(node)),
    onClause(text, clause) {
      if (followsIgnoreHint(text, clause)) ignored.push(text.locate(clause));
    },
    prepare() {
      const found = survey(program, isIgnored);
      if (!isReadThroughMap) found.pieces = found.pieces.filter(({ kind }) => kind !== 'statement');
      if (counters) found.pieces.push(...piecesInText(found).filter((piece) => !isIgnored(piece)));
      // Jest lets a `jest.mock` factory use a name that begins like this.
      const name = new Names(program).shared('__covered');
      const probes = new Probes(name, file, found);
      rewrite(found, probes, isReadThroughMap);
      if (counters) program.body.unshift(...addCounters(counters, name, probes.places()));
      else program.body.push(...probes.declaration(isReadThroughMap));
      babelFile.path.scope.crawl();
      if (isReadThroughMap) Object.assign(babelFile.opts.generatorOpts!, { retainLines: false, compact: false });
    },
  };
}
