import { parse, type ParserPlugin } from '@babel/parser';
import * as t from '@babel/types';
import fs from 'node:fs';

/** The module's tree, or nothing if it is in a dialect that the loader cannot run either. */
export function parseModule(file: string): t.Program | undefined {
  const plugins: ParserPlugin[] = ['typescript', 'decorators', ...(/\.[cm]?ts$/.test(file) ? [] : (['jsx'] as const))];
  try {
    return parse(fs.readFileSync(file, 'utf8'), { sourceType: 'module', plugins, errorRecovery: true }).program;
  } catch {
    return undefined;
  }
}

const isTypeDeclaration = (node?: t.Node | null): node is t.TSTypeAliasDeclaration | t.TSInterfaceDeclaration =>
  t.isTSTypeAliasDeclaration(node) || t.isTSInterfaceDeclaration(node);

/** The types that a TypeScript module exports. They leave no trace in what it exports when run. */
export function typeNamesIn(file: string): string[] {
  const body = (/\.[cm]?tsx?$/.test(file) && parseModule(file)?.body) || [];
  const declared = new Set(body.filter((node) => isTypeDeclaration(node)).map(({ id }) => id.name));
  return body.flatMap((node) => {
    if (node.type !== 'ExportNamedDeclaration') return [];
    if (isTypeDeclaration(node.declaration)) return [node.declaration.id.name];
    return node.specifiers
      .filter((specifier) => t.isExportSpecifier(specifier))
      .filter(({ exportKind, local }) => [node.exportKind, exportKind].includes('type') || declared.has(local.name))
      .map(({ exported }) => (exported.type === 'Identifier' ? exported.name : exported.value));
  });
}
