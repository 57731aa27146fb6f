import * as t from '@babel/types';
import { parentOf, type Place } from '../ast/place.js';
import type { Reference } from '../ast/references.js';
import { macroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';
import { unknownMacro, type MacroBinding, type MacroImport } from './imports.js';
import type { Macro } from './macro.js';

export interface MacroCall {
  macro: Macro;
  place: Place<t.TaggedTemplateExpression | t.CallExpression>;
  /** The macro's text, unless this is the call form. */
  literal?: t.TemplateLiteral | t.StringLiteral;
}

/** The call that a reference to an imported macro begins: ``oql`…` ``, `oql.async('…')`, `pipe(x, f)`. */
export function callAt(reference: Reference, binding: MacroBinding, { source, macroPackage }: MacroImport): MacroCall {
  let { macro } = binding;
  let callee: Place = reference;
  let name = reference.node.name;
  // `require` gives the default macro with the named ones on it.
  let siblings = binding.exported === 'default' ? macroPackage.macros : {};
  for (let parent = parentOf(callee); parent; callee = parent, parent = parentOf(parent)) {
    const { node } = parent;
    if (macro && node.type === 'TaggedTemplateExpression')
      return { macro, place: parent as MacroCall['place'], literal: node.quasi };
    if (macro && node.type === 'CallExpression' && callee.key === 'callee') {
      const [first] = node.arguments;
      const literal = node.arguments.length === 1 && first.type === 'StringLiteral' ? first : undefined;
      if (!literal && !macro.expandCall)
        throw macroError('text-not-literal', spanOf(first?.loc ? first : reference.node), name);
      return { macro, place: parent as MacroCall['place'], literal };
    }
    if (node.type === 'ParenthesizedExpression') continue;
    if (node.type !== 'MemberExpression' || node.computed || !t.isIdentifier(node.property)) break;
    const members: Record<string, Macro> = { ...siblings, ...macro?.members };
    const member = node.property.name;
    if (!Object.hasOwn(members, member)) {
      const known = Object.keys(members).filter((key) => key !== 'default');
      if (known.length === 0) break;
      throw unknownMacro(node.property, member, source, known);
    }
    [macro, name, siblings] = [members[member], `${name}.${member}`, {}];
  }
  if (!macro && binding.exported === 'default') {
    throw unknownMacro(reference.node, 'default', source, Object.keys(siblings));
  }
  throw macroError('macro-as-value', spanOf(reference.node), name, macro?.returnsEarly);
}
