import { childPlace, walk, type Place } from '../../ast/place.js';
import type { Reference } from '../../ast/references.js';
import { scopeOf } from '../../ast/scope.js';
import { callAt, type MacroCall } from '../../expansion/call-site.js';
import type { MacroImport } from '../../expansion/imports.js';
import type { Macro } from '../../expansion/macro.js';
import { isMacroError } from '../../text/errors/index.js';

/** Recognises the call sites of a file that have macro text or return early. Other call forms need no help from us. */
export class CallSites {
  constructor(private readonly imports: readonly MacroImport[]) {}

  callAt(place: Place): MacroCall | undefined {
    const call = this.anyCallAt(place);
    return call?.literal && !call.macro.returnsEarly ? call : undefined;
  }

  earlyReturnAt(place: Place): Macro | undefined {
    const macro = this.anyCallAt(place)?.macro;
    return macro?.returnsEarly ? macro : undefined;
  }

  private anyCallAt(place: Place): MacroCall | undefined {
    const { type } = place.node;
    if (type !== 'TaggedTemplateExpression' && type !== 'CallExpression') return undefined;
    let callee = childPlace(place, type === 'CallExpression' ? 'callee' : 'tag');
    while (callee.node.type === 'MemberExpression') callee = childPlace(callee, 'object');
    if (callee.node.type !== 'Identifier') return undefined;

    const { name } = callee.node;
    for (const from of this.imports) {
      const binding = from.bindings.find(({ local }) => local.name === name);
      if (!binding || binding.scope !== scopeOf(callee, name)?.node) continue;
      try {
        return callAt(callee as Reference, binding, from);
      } catch (error) {
        // The compiler's own run reports a misused macro.
        if (!isMacroError(error)) throw error;
      }
    }
    return undefined;
  }

  /** The call sites that no other encloses. */
  outermostIn(root: Place): MacroCall[] {
    const calls: MacroCall[] = [];
    walk(root, (place) => {
      const call = this.callAt(place);
      if (call) calls.push(call);
      return !call;
    });
    return calls;
  }
}
