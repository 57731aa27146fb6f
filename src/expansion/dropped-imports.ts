import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { walk } from '../ast/place.js';
import { freeReferences } from '../ast/references.js';
import { scopeOf } from '../ast/scope.js';
import type { HostParser } from '../text/embedded.js';
import { pluginsOf } from './plugins.js';

type Import = t.ImportDeclaration | t.TSImportEqualsDeclaration;

const isValueImport = (node: t.Node): node is Import =>
  (node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration') && node.importKind !== 'type';

/** Whether another plugin has seen the program before babel-plugin-macros. */
export function followsAnotherPlugin(file: Babel.BabelFile): boolean {
  return pluginsOf(file).find(({ visitor }) => visitor.Program)?.key !== 'macros';
}

/**
 * Puts back the imports that an earlier plugin dropped, and gives them. The TypeScript plugin drops each one that looks
 * unused, as a name does that only macro text uses.
 */
export function restoreImports(file: Babel.BabelFile, { parse, options }: HostParser): Import[] {
  const program = file.path.node;
  const topLevel = { node: t.emptyStatement(), parent: { node: program } };
  // A name that is in use and has no declaration was left so on purpose.
  const globals = new Set(freeReferences(program).map(({ node }) => node.name));
  const isDropped = ({ name }: t.Identifier): boolean => !scopeOf(topLevel, name) && !globals.has(name);

  const written = parse(file.code ?? '', { ...options, attachComment: false }).program.body.filter(isValueImport);
  const dropped = written.filter((node) => {
    if (node.type !== 'ImportDeclaration') return isDropped(node.id);
    node.specifiers = node.specifiers.filter(
      (specifier) => !t.isImportSpecifier(specifier, { importKind: 'type' }) && isDropped(specifier.local),
    );
    return node.specifiers.length > 0;
  });
  for (const node of dropped) {
    // Modules run in the order of their imports, so each goes back to where it stood.
    const next = program.body.findIndex(({ start }) => (start ?? -1) >= node.start!);
    program.body.splice(next < 0 ? program.body.length : next, 0, node);
  }
  return dropped;
}

/** The variables that the file's JSX compiles to under the classic runtime. */
function jsxFactories(file: Babel.BabelFile): string[] {
  let hasJsx = false;
  walk({ node: file.path.node }, ({ node }) => !(hasJsx ||= t.isJSXElement(node) || t.isJSXFragment(node)));
  if (!hasJsx) return [];
  const configured = pluginsOf(file).flatMap(({ options }) => [options.jsxPragma, options.jsxPragmaFrag]);
  const commented = Array.from((file.code ?? '').matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), ([, name]) => name);
  return ['React', ...configured, ...commented].flatMap((name) => (typeof name === 'string' ? name.split('.')[0] : []));
}

/** Drops again what the expanded file does not use of the `restored` imports. */
export function dropUnusedImports(file: Babel.BabelFile, restored: readonly Import[]): void {
  if (restored.length === 0) return;
  const program = file.path.node;
  const namesUsedBy = (node: t.Node): string[] => freeReferences(node).map((reference) => reference.node.name);
  const body = program.body.filter((node) => !restored.includes(node as Import));
  const used = new Set([...namesUsedBy({ ...program, body }), ...jsxFactories(file)]);

  // Backwards, because `import A = B.C` uses an import above it.
  for (const node of restored.toReversed()) {
    if (node.type === 'ImportDeclaration') {
      node.specifiers = node.specifiers.filter(({ local }) => used.has(local.name));
      if (node.specifiers.length > 0) continue;
    } else if (used.has(node.id.name)) {
      for (const name of namesUsedBy(node.moduleReference)) used.add(name);
      continue;
    }
    program.body.splice(program.body.indexOf(node), 1);
  }
}
