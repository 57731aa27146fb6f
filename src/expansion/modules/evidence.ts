import * as t from '@babel/types';
import fs from 'node:fs';
import path from 'node:path';
import { levelsOf } from '../../ast/place.js';
import { isTypeOnly, sourceOf } from '../imports.js';
import { isMacroSource, isNamedAsMacro } from '../macro-source.js';
import { findMacroFile, isInstalled, manifestOf } from './find.js';
import { parseModule } from './syntax.js';

/**
 * What can be told of a module without running it.
 *
 * - `declared`: its name says that it is a macro, and it is the user's or made with this package. It must have one.
 * - `defining`: it is called `macro`, and its code leads to `defineMacro`. It must load.
 * - `possible`: it may be another package's macro, which need not load at all if an SWC plugin expands it.
 * - `ordinary`: it is never run.
 */
export type Evidence = 'declared' | 'defining' | 'possible' | 'ordinary';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const OUR_NAME = /\b(?:oql|pipe)\.macro\b/;
const TOOLKIT = /\.macro\/toolkit$/;
const DEPENDENCY_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];
/** Enough for an entry, an index and a definition. Without a bound, an ordinary module would have its whole application parsed. */
const IMPORTS_FOLLOWED = 3;

export function evidenceFor(source: string, file: string, importer: string): Evidence {
  if (!SCRIPT.test(file)) return 'ordinary';
  const manifest = manifestOf(file);
  const isOwn = !isInstalled(file) && (source.startsWith('.') || manifest?.folder === manifestOf(importer)?.folder);
  const dependsOnUs = DEPENDENCY_FIELDS.some((field) => Object.hasOwn(manifest?.fields[field] ?? {}, 'oql.macro'));
  const namesUs = dependsOnUs || OUR_NAME.test(fs.readFileSync(file, 'utf8'));
  if (isNamedAsMacro(source) || isNamedAsMacro(path.basename(file))) return isOwn || namesUs ? 'declared' : 'possible';
  if (!namesUs) return 'ordinary';

  // A component that calls a query names us too, and so does every application that uses us.
  if (leadsToMacro(file, IMPORTS_FOLLOWED, new Set())) return 'defining';
  // A published `package/macro` may be compiled or bundled beyond recognition.
  return dependsOnUs && !isOwn && nodesOf(file)?.every((node) => !t.isJSX(node)) ? 'possible' : 'ordinary';
}

function nodesOf(file: string): t.Node[] | undefined {
  const program = parseModule(file);
  return program && [...levelsOf([program])].flat();
}

/** Whether a module defines a macro, hands one on, or imports a file of its package that does. */
function leadsToMacro(file: string, importsLeft: number, seen: Set<string>): boolean {
  if (seen.has(file) || !SCRIPT.test(file)) return false;
  seen.add(file);
  const nodes = nodesOf(file);
  if (!nodes) return /\.macro\/toolkit['"]/.test(fs.readFileSync(file, 'utf8'));
  const sources = nodes.flatMap((node) => (isTypeOnly(node) ? [] : (sourceOf(node) ?? [])));
  const usesToolkit = sources.some((source) => TOOLKIT.test(source));
  if (usesToolkit && nodes.some((node) => t.isIdentifier(node, { name: 'defineMacro' }))) return true;
  if (importsLeft === 0 || nodes.some((node) => t.isJSX(node))) return false;

  const onlyHandsOn = !nodes.some(isOwnCode);
  return sources.some((source) => {
    // A module with code of its own imports a macro in order to call it.
    if (isMacroSource(source) && !onlyHandsOn) return false;
    if (!source.startsWith('.')) return isMacroSource(source) && OUR_NAME.test(source);
    const next = findMacroFile(source, file);
    return next !== undefined && leadsToMacro(next, importsLeft - 1, seen);
  });
}

/** Whether a node does more than hand on what another module exports. */
function isOwnCode(node: t.Node): boolean {
  if (t.isCallExpression(node)) return !t.isIdentifier(node.callee, { name: 'require' });
  return t.isFunction(node) || t.isClass(node) || t.isNewExpression(node) || t.isTemplateLiteral(node);
}
