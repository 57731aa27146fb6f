import * as t from '@babel/types';
import { walk, type Place } from '../ast/place.js';
import { isVariable } from '../ast/references.js';
import { scopeOf } from '../ast/scope.js';
import { macroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';

/** Whether the framework would have rewritten a use of `name` at `place`, had it seen one. */
type IsRewritten = (name: string, place: Place) => boolean;

/** The functions with which Svelte's output makes a variable that cannot be read as it is. */
const SVELTE_SIGNAL = /^(?:state|source|prop|mutable_\w+|\w*derived\w*)$/;

function makesSignal(node: t.Node | null | undefined): boolean {
  if (t.isAwaitExpression(node)) return makesSignal(node.argument);
  if (!t.isCallExpression(node) || !t.isMemberExpression(node.callee)) return false;
  const { object, property } = node.callee;
  if (!t.isIdentifier(object, { name: '$' }) || !t.isIdentifier(property)) return false;
  return property.name === 'tag' ? makesSignal(node.arguments[0]) : SVELTE_SIGNAL.test(property.name);
}

function rewrittenBySvelte(program: t.Program): IsRewritten {
  const signals: { name: string; scope: t.Node | undefined }[] = [];
  walk({ node: program }, (place) => {
    const { node } = place;
    if (!t.isVariableDeclarator(node) || !t.isIdentifier(node.id) || !makesSignal(node.init)) return;
    signals.push({ name: node.id.name, scope: scopeOf(place, node.id.name)?.node });
  });
  return (name, place) => {
    const scope = scopeOf(place, name)?.node;
    if (scope) return signals.some((signal) => signal.name === name && signal.scope === scope);
    // Svelte leaves no declaration of a prop or a `$store`, and a browser has globals such as `name` and `top`.
    return !(name in globalThis) && !/^(?:[A-Z].*|window|document|\w+Storage|arguments)$/.test(name);
  };
}

/** Vue takes out the declaration of destructured props, and lists them under `props`. */
function rewrittenByVue(program: t.Program): IsRewritten {
  const props = new Set<string>();
  t.traverseFast(program, (node) => {
    if (!t.isObjectProperty(node) || !t.isIdentifier(node.key, { name: 'props' })) return;
    t.traverseFast(node.value, (part) => {
      if (t.isStringLiteral(part)) props.add(part.value);
      else if (t.isObjectProperty(part) && t.isIdentifier(part.key)) props.add(part.key.name);
    });
  });
  return (name, place) => props.has(name) && !scopeOf(place, name);
}

function compilerOf(program: t.Program, code: string): [string, IsRewritten] | undefined {
  const isSvelte = program.body.some(
    (node) => t.isImportDeclaration(node) && /^svelte\/internal/.test(node.source.value),
  );
  if (isSvelte) return ['Svelte', rewrittenBySvelte(program)];
  return /\bsetup\(__props\b/.test(code) ? ['Vue', rewrittenByVue(program)] : undefined;
}

/**
 * Refuses an expanded program whose macro text reads a prop or state of a component that was compiled earlier. The
 * framework never saw the name, so the text would read a signal or a global in place of the value.
 */
export function checkFrameworkOrder(program: t.Program, code: string): void {
  const [framework, isRewritten] = compilerOf(program, code) ?? [];
  if (!framework || !isRewritten) return;
  walk({ node: program }, (text) => {
    if (!text.node.extra?.fromText) return true;
    walk(text, (place) => {
      if (!isVariable(place) || !place.node.loc || !isRewritten(place.node.name, place)) return;
      throw macroError('framework-ran-first', spanOf(place.node), framework, place.node.name);
    });
    return false;
  });
}
