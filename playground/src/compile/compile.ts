import type * as Babel from '@babel/core';
import { transform } from '@babel/standalone';
import * as babelSyntax from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { expandFile } from '../../../dist/expansion/expand-file.js';
import { removeImports } from '../../../dist/expansion/imports.js';
import { packages } from '../../../dist/hosts/packages.js';
import { isMacroError } from '../../../dist/text/errors/index.js';
import type { Compiled, Problem, Program } from '../messages.js';

const FILE = { filename: 'program.ts', sourceType: 'module', highlightCode: false } as const;

/** `oql.macro/babel` without its search of the disk for other macros. */
const macros = (babel: typeof Babel): Babel.PluginObj => ({
  pre: (file) =>
    removeImports(
      file,
      expandFile(babel, file, (source) => packages.get(source)),
    ),
  visitor: {},
});

/** As in a console, a program without a default export gives its last expression. */
const exportLastExpression = ({ types: t }: typeof Babel): Babel.PluginObj => ({
  pre({ path }) {
    // Babel takes a program of one string for a directive.
    const lone = path.node.body.length === 0 && path.node.directives.pop();
    if (lone)
      path.pushContainer('body', t.expressionStatement(t.stringLiteral(String(lone.value.extra?.expressionValue))));
    const statements = path.get('body');
    if (statements.some((statement) => statement.isExportDefaultDeclaration())) return;
    const last = statements.findLast((statement) => statement.isExpressionStatement());
    const isNamedDefault = (node: Babel.types.Node): boolean =>
      t.isExportNamedDeclaration(node) &&
      node.specifiers.some(({ exported }) => t.isIdentifier(exported, { name: 'default' }));
    if (last && !path.node.body.some(isNamedDefault))
      last.replaceWith(t.exportDefaultDeclaration(last.node.expression));
  },
  visitor: {},
});

const listImports = (imports: Program['imports']): Babel.PluginObj => ({
  pre({ path }) {
    for (const node of path.node.body) {
      if (!('source' in node) || !node.source || ('importKind' in node && node.importKind === 'type')) continue;
      const { value, loc } = node.source;
      const hasNames =
        node.type === 'ImportDeclaration' &&
        node.specifiers.some(
          (each) => 'imported' in each && !('name' in each.imported && each.imported.name === 'default'),
        );
      // The compiler's own imports have no place.
      if (loc)
        imports.push({ source: value, hasNames, place: { ...loc.start, length: loc.end.column - loc.start.column } });
    }
  },
  visitor: {},
});

function toProgram(source: string): Program {
  const imports: Program['imports'] = [];
  const { code, map } = transform(source, {
    ...FILE,
    sourceMaps: true,
    plugins: [
      macros,
      exportLastExpression,
      listImports(imports),
      'transform-typescript',
      'transform-export-namespace-from',
      ['transform-modules-commonjs', { importInterop: 'none' }],
    ],
  });
  return { code: code ?? '', sourceMap: JSON.stringify(map), imports };
}

async function toGenerated(source: string): Promise<string> {
  const { code } = transform(source, { ...FILE, comments: false, plugins: [macros, 'syntax-typescript'] });
  const style = { singleQuote: true, objectWrap: 'collapse', embeddedLanguageFormatting: 'off' } as const;
  const formatted = await format(code ?? '', { parser: 'babel-ts', plugins: [babelSyntax, estree], ...style });
  // With a line for each helper, their import would fill the pane.
  return formatted.replace(/^import \{[^}]*\}/, (helpers) => helpers.replace(/,\n\}/, ' }').replace(/\n */g, ' '));
}

function toProblem(error: unknown): Problem {
  if (isMacroError(error)) {
    const place = error.loc && { ...error.loc, length: error.end - error.start };
    return { message: `${error.reason} [${error.code}]`, place };
  }
  const { message, loc } = error as Error & { loc?: Problem['place'] };
  // Babel puts the file's name before its reason, and the position and a code frame after it.
  const reason = message.split('\n')[0].replace(/^\S*program\.ts: | \(\d+:\d+\):?$/g, '');
  return { message: reason, place: loc && { line: loc.line, column: loc.column } };
}

/** Runs none of the source, so it is safe on one that came in a link. */
export async function compile(source: string): Promise<Compiled> {
  try {
    return { program: toProgram(source), generated: await toGenerated(source) };
  } catch (error) {
    return { problem: toProblem(error) };
  }
}
