import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { walk, type Place } from '../ast/place.js';
import { scopeOf } from '../ast/scope.js';
import { isMacroError, macroError, withNote, type MacroError } from '../text/errors/index.js';
import { spanOf } from '../text/span.js';
import { nearestSpelling } from '../text/suggest.js';
import type { Macro, MacroPackage } from './macro.js';

/** The macros behind an import source, if they are this package's or made with its toolkit. Throws if they fail to load. */
export type Resolver = (source: string) => MacroPackage | undefined;

/** What a resolver throws for a macro module that it cannot find. */
export class MissingModule extends Error {
  override message =
    'there is no such file. Check the path. An alias works if it is among the `paths` of tsconfig.json, ' +
    "or if the bundler has it and runs this package's plugin or loader.";
}

/** An `import` declaration, or the declarator of a `require`. */
export interface MacroImport {
  place: Place<t.ImportDeclaration | t.VariableDeclarator>;
  source: string;
  macroPackage: MacroPackage;
  bindings: MacroBinding[];
  typeSpecifiers: t.ImportSpecifier[];
}

export interface MacroBinding {
  local: t.Identifier;
  exported: string;
  /** The node whose scope declares the name. */
  scope: t.Node | undefined;
  /** Missing for the name of a type, and for a whole module that has only named macros. */
  macro: Macro | undefined;
}

export function unknownMacro(node: t.Node, name: string, source: string, known: string[]): MacroError {
  const named = known.filter((key) => key !== 'default');
  const hasDefault = known.includes('default');
  return macroError('unknown-macro', spanOf(node), name, source, named, hasDefault, nearestSpelling(name, named));
}

const nameOf = (key: t.Node): string | undefined =>
  key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined;

/** The module that `node` names, if it is an import, a re-export, a `require()` or an `import()`. */
export function sourceOf(node: t.Node): string | undefined {
  let source: t.Node | null | undefined;
  if ('source' in node) source = node.source;
  else if (node.type === 'TSExternalModuleReference') source = node.expression;
  else if (t.isCallExpression(node) && (t.isImport(node.callee) || t.isIdentifier(node.callee, { name: 'require' }))) {
    source = node.arguments[0];
  }
  return t.isStringLiteral(source) ? source.value : undefined;
}

function readImport(place: Place, source: string, macroPackage: MacroPackage): MacroImport {
  const { node, parent } = place;
  const unsupported = (form: string, at: t.Node = node): MacroError =>
    macroError('unsupported-import', spanOf(at), form, source);
  const bindings: MacroBinding[] = [];
  const typeSpecifiers: t.ImportSpecifier[] = [];
  const bind = (local: t.Identifier, exported: string, at: t.Node): MacroBinding => {
    const macro = Object.hasOwn(macroPackage.macros, exported) ? macroPackage.macros[exported] : undefined;
    const isWholeModule = at === local && Object.keys(macroPackage.macros).length > 0;
    if (!macro && !isWholeModule && !macroPackage.typeNames?.includes(exported)) {
      throw unknownMacro(at, exported, source, Object.keys(macroPackage.macros));
    }
    return bindings[bindings.push({ local, exported, macro, scope: scopeOf(place, local.name)?.node }) - 1];
  };

  if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      if (specifier.type === 'ImportNamespaceSpecifier') throw unsupported('`import * as`', specifier);
      if (specifier.type === 'ImportDefaultSpecifier') bind(specifier.local, 'default', specifier);
      else if (
        specifier.importKind === 'type' ||
        !bind(specifier.local, nameOf(specifier.imported)!, specifier).macro
      ) {
        typeSpecifiers.push(specifier);
      }
    }
    return { place: place as MacroImport['place'], source, macroPackage, bindings, typeSpecifiers };
  }

  if (t.isExportDeclaration(node)) throw unsupported('`export … from`');
  if (node.type === 'TSExternalModuleReference') throw unsupported('`import … = require()`');
  if (!t.isCallExpression(node) || t.isImport(node.callee)) throw unsupported('`import()`');
  if (parent?.node.type !== 'VariableDeclarator' || t.isExportDeclaration(parent.parent?.parent?.node)) {
    throw unsupported('a `require()` that is not the whole value of a private variable');
  }
  const { id } = parent.node;
  if (id.type === 'Identifier') bind(id, 'default', id);
  else if (id.type !== 'ObjectPattern') throw unsupported('this pattern', id);
  else {
    for (const property of id.properties) {
      const exported = property.type === 'ObjectProperty' && !property.computed ? nameOf(property.key) : undefined;
      const local = (property as t.ObjectProperty).value;
      if (exported === undefined || !t.isIdentifier(local)) throw unsupported('this pattern', property);
      bind(local, exported, property);
    }
  }
  return { place: parent as MacroImport['place'], source, macroPackage, bindings, typeSpecifiers };
}

/** Bun and Parcel run macros of their own, which are imported `with { type: 'macro' }`. */
function isBundlersMacro(node: t.Node): boolean {
  const attributes = t.isImportDeclaration(node) ? (node.attributes ?? node.assertions ?? []) : [];
  return attributes.some(({ key, value }) => nameOf(key) === 'type' && value.value === 'macro');
}

function resolveAt(node: t.Node, source: string, resolve: Resolver): MacroPackage | undefined {
  try {
    return resolve(source);
  } catch (cause) {
    // A bad grammar keeps its own code and position.
    if (isMacroError(cause) && cause.loc !== undefined) throw withNote(cause, `It keeps '${source}' from loading.`);
    const reason = (cause as Error | undefined)?.message ?? String(cause);
    throw Object.assign(macroError('macro-not-loaded', spanOf(node), source, reason), { cause });
  }
}

/** Finds the macro imports that no earlier run has expanded. */
export function findImports(program: t.Program, resolve: Resolver): MacroImport[] {
  const imports: MacroImport[] = [];
  walk({ node: program }, (place) => {
    const { node } = place;
    const source = sourceOf(node);
    if (source === undefined || node.extra?.expanded || isTypeOnly(node) || isBundlersMacro(node)) return;
    const macroPackage = resolveAt(node, source, resolve);
    if (!macroPackage) return;
    const found = readImport(place, source, macroPackage);
    // A module that has no macro, and was asked for none, is imported for its effects.
    if (found.bindings.length === 0 && Object.keys(macroPackage.macros).length === 0) return;
    imports.push(found);
    node.extra = { ...node.extra, expanded: true };
  });
  return imports;
}

export function removeImports(file: Babel.BabelFile, imports: readonly MacroImport[]): void {
  const spent = new Set<t.Node>(imports.map(({ place }) => place.node));
  if (spent.size === 0) return;
  const remove = (path: Babel.NodePath): void => {
    if (spent.delete(path.node)) path.remove();
    // Imports come first, and a traversal of the rest would be a good part of the build.
    if (spent.size === 0) path.stop();
  };
  file.path.traverse({ ImportDeclaration: remove, VariableDeclarator: remove });
}

export function isTypeOnly(node: t.Node): boolean {
  const isType = (part: object): boolean =>
    ('importKind' in part && part.importKind === 'type') || ('exportKind' in part && part.exportKind === 'type');
  const reexports = node.type === 'ExportNamedDeclaration' ? node.specifiers : [];
  return isType(node) || (reexports.length > 0 && reexports.every(isType));
}
