// Metro names the frames of a stack trace from a map of where each function is, and crashes on one without a `loc`.
import type * as Babel from '@babel/core';
import * as t from '@babel/types';

type Position = t.SourceLocation['start'];

const later = (a: Position, b: Position): Position => ((a.line - b.line || a.column - b.column) >= 0 ? a : b);

export const isForMetro = (file: Babel.BabelFile): boolean => file.opts.caller?.name === 'metro';

/**
 * Gives each generated function and class a `loc`, at the code around it. Metro's map also cannot step back, so for
 * Metro a function of the user's that a macro has moved behind a later one is placed there too.
 */
export function locateFunctions(file: Babel.BabelFile): void {
  const program = file.path.node;
  if (!program.loc) return;
  const around = [program.loc];
  const placed = new Set<t.Node>();
  let reached = program.loc.start;

  t.traverse(program, {
    enter(node) {
      const outer = around.at(-1)!;
      const own = node.loc?.start.line ? node.loc : undefined;
      around.push(own ?? outer);
      if (!t.isFunction(node) && !t.isClass(node)) return;
      reached = later((own ?? outer).start, reached);
      if (node.loc && !isForMetro(file)) return;
      node.loc = { ...outer, start: reached, end: own?.end ?? reached };
      placed.add(node);
    },
    exit(node) {
      around.pop();
      if (!t.isFunction(node) && !t.isClass(node)) return;
      if (node.loc!.end.line) reached = later(node.loc!.end, reached);
      if (placed.has(node)) node.loc!.end = reached;
    },
  });
}
