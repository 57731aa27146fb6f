import { parse } from '@babel/parser';
import * as t from '@babel/types';
import fs from 'node:fs';
import path from 'node:path';
import { levelsOf } from '../../ast/place.js';
import { isTypeOnly, sourceOf } from '../imports.js';
import { isNamedAsMacro } from '../macro-source.js';
import { isInstalled, manifestOf } from './find.js';

/**
 * What can be told of a module without running it. A `certain` macro module must load. A `possible` one may be another
 * package's macro, which need not load at all if an SWC plugin expands it. An `ordinary` module is never run.
 */
export type Evidence = 'certain' | 'possible' | 'ordinary';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const OUR_NAME = /\b(?:oql|pipe)\.macro\b/;
const TOOLKIT = /\.macro\/toolkit$/;
const DEPENDENCY_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];

export function evidenceFor(source: string, file: string, importer: string): Evidence {
  if (!SCRIPT.test(file)) return 'ordinary';
  const manifest = manifestOf(file);
  const isOwn = !isInstalled(file) && (source.startsWith('.') || manifest?.folder === manifestOf(importer)?.folder);
  // Every application that uses us depends on us, so that says nothing of its own modules.
  const dependsOnUs =
    !isOwn && DEPENDENCY_FIELDS.some((field) => Object.hasOwn(manifest?.fields[field] ?? {}, 'oql.macro'));
  const code = fs.readFileSync(file, 'utf8');
  if (isNamedAsMacro(source) || isNamedAsMacro(path.basename(file))) {
    return isOwn || dependsOnUs || OUR_NAME.test(code) ? 'certain' : 'possible';
  }
  if (!dependsOnUs && !OUR_NAME.test(code)) return 'ordinary';

  // A component that calls a query names us too, so the code must look like a macro's.
  const nodes = nodesOf(code, file);
  if (!nodes) return code.includes('.macro/toolkit') ? 'certain' : 'ordinary';
  if (nodes.some(importsToolkit)) return 'certain';
  const isMacroLike = dependsOnUs ? !nodes.some((node) => t.isJSX(node)) : !nodes.some(isOwnCode);
  return isMacroLike ? 'possible' : 'ordinary';
}

function nodesOf(code: string, file: string): t.Node[] | undefined {
  try {
    const plugins = /\.[cm]?ts$/.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
    return [...levelsOf([parse(code, { sourceType: 'module', plugins: [...plugins], errorRecovery: true })])].flat();
  } catch {
    return undefined;
  }
}

function importsToolkit(node: t.Node): boolean {
  const source = sourceOf(node);
  return source !== undefined && TOOLKIT.test(source) && !isTypeOnly(node);
}

/** Whether a node does more than hand on what another module exports. */
function isOwnCode(node: t.Node): boolean {
  if (t.isCallExpression(node)) return !t.isIdentifier(node.callee, { name: 'require' });
  return t.isFunction(node) || t.isClass(node) || t.isJSX(node) || t.isNewExpression(node) || t.isTemplateLiteral(node);
}
