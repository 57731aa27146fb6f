import * as t from '@babel/types';
import { walk, type Place } from '../../../ast/place.js';
import { freeReferences } from '../../../ast/references.js';
import { scopeOf } from '../../../ast/scope.js';
import type { Hole } from '../../../expansion/macro.js';
import { macroError } from '../../../text/errors/index.js';
import { spanOf } from '../../../text/span.js';
import { rangeVariableAt } from '../holdings.js';

/** Globals of a browser that make likely names for rows, and that the compiler's own process lacks. */
const BROWSER_GLOBALS = /^(document|event|history|location|name|origin|parent|screen|self|status|top|window)$/;

/** Refuses a hole that uses a name which is only a range variable. `callSite` is where holes are evaluated. */
export function checkHoles(root: Place, holes: readonly Hole[], callSite: Place): void {
  if (holes.length === 0) return;
  walk(root, (place) => {
    const hole = holes.find(({ name }) => t.isIdentifier(place.node, { name }));
    for (const { node } of hole ? freeReferences(hole.value) : []) {
      const { name } = node;
      const isDeclared = scopeOf(callSite, name) || name in globalThis || BROWSER_GLOBALS.test(name);
      if (!isDeclared && rangeVariableAt(place, name)) throw macroError('hole-uses-row', spanOf(node), name);
    }
  });
}
