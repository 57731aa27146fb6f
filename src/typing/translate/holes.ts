import * as t from '@babel/types';
import { childPlace, type Place } from '../../ast/place.js';
import { freeReferences } from '../../ast/references.js';
import { scopeOf } from '../../ast/scope.js';
import type { MacroCall } from '../../expansion/call-site.js';
import type { MacroText } from '../../text/macro-text.js';
import { spanOf } from '../../text/span.js';
import { HELPERS, js, type Piece } from '../virtual/pieces.js';
import type { Rewriter } from './rewriter.js';
import { spanInText } from './text-offsets.js';

/** The holes of one call site. They are evaluated first, and do not see the names that the text binds. */
export class Holes {
  /** The variable of each hole. One that is written where it is used has none. */
  private readonly names: (string | undefined)[];

  constructor(
    private readonly rewriter: Rewriter,
    private readonly call: MacroCall,
    /** The text that holds the call site. */
    private readonly around: MacroText,
    count: number,
  ) {
    this.names = Array.from({ length: count }, () => rewriter.freshName());
  }

  /** A function is written where it is used, if that leaves its names alone, so that its parameters get types. */
  use(index: number, at: Place): Piece {
    const { node } = this.placeOf(index);
    const isCaptured = (name: string): boolean => scopeOf(at, name)?.node !== scopeOf(this.call.place, name)?.node;
    if (!t.isFunction(node) || freeReferences(node).some((reference) => isCaptured(reference.node.name))) {
      return `(${this.names[index]})`;
    }
    this.names[index] = undefined;
    return this.write(index);
  }

  /** Call it last, when it is known which holes were written in place. */
  declarations(): Piece {
    return this.names.map((name, index) =>
      name ? js`const ${name} = ${this.write(index)}; ${HELPERS}.use(${name}); ` : '',
    );
  }

  private placeOf(index: number): Place {
    return childPlace(childPlace(this.call.place, 'quasi'), 'expressions', index);
  }

  private write(index: number): Piece {
    const { quasis } = this.call.literal as t.TemplateLiteral;
    const source = { start: spanOf(quasis[index]).end, end: spanOf(quasis[index + 1]).start };
    const { start, end } = spanInText(this.around, source);
    const inside = { start: start + '${'.length, end: end - '}'.length };
    return { source, content: js`(${this.rewriter.rewrite(this.around, inside, this.placeOf(index))})` };
  }
}
