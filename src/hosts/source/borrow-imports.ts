import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { scopeOf } from '../../ast/scope.js';
import { dropUnusedImports } from '../../expansion/dropped-imports.js';

export const valueImportsOf = ({ program }: t.File): t.ImportDeclaration[] =>
  program.body.filter(
    (node): node is t.ImportDeclaration => t.isImportDeclaration(node) && (node.importKind ?? 'value') === 'value',
  );

/**
 * Adds to a program the `imports` of another one, for each name that it does not declare. Gives the plugin that takes
 * out again what the expanded program does not use.
 */
export function borrowImports({ program }: t.File, imports: readonly t.ImportDeclaration[]): Babel.PluginObj {
  const topLevel = { node: t.emptyStatement(), parent: { node: program } };
  const borrowed = imports.flatMap((declaration) => {
    const copy = t.removeComments(t.cloneNode(declaration, true, true));
    copy.specifiers = copy.specifiers.filter(
      (specifier) =>
        !t.isImportSpecifier(specifier, { importKind: 'type' }) && !scopeOf(topLevel, specifier.local.name),
    );
    return copy.specifiers.length > 0 ? [copy] : [];
  });
  if (borrowed.length > 0) program.sourceType = 'module';
  program.body.push(...borrowed);
  const stillThere = (): t.ImportDeclaration[] => borrowed.filter((node) => program.body.includes(node));
  return { visitor: {}, post: (file) => dropUnusedImports(file, stillThere()) };
}
