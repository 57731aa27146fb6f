import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import type { Resolver } from '../../expansion/imports.js';
import { isMacroError, showInFile } from '../../text/errors/index.js';
import { SourceFile } from '../../text/source-file.js';
import { macroMentionsIn } from '../macro-mentions.js';
import { borrowImports, valueImportsOf } from '../source/borrow-imports.js';
import { expandParsed, type Expanded } from '../source/expand.js';
import { renameHelpers } from '../source/helper-names.js';
import { parseSource, type Parsed } from '../source/parse.js';
import type { ScriptOptions } from '../source/script.js';
import { blocksOf, type Framework, type Script } from './blocks.js';
import { refuseMacrosIn } from './markup.js';
import { splice, type Replacement } from './splice.js';

type ComponentOptions = Pick<ScriptOptions, 'filename' | 'resolve' | 'measuresCoverage'>;

/** Parses a script at its own lines and columns: all that stands before it is turned into spaces. */
function parseScript(code: string, { start, end, language }: Script, filename: string): Parsed {
  return parseSource(code.slice(0, start).replace(/[^\r\n]/g, ' ') + code.slice(start, end), filename, language);
}

/** A script's imports of macros, without the types among them. */
function macroImportsOf({ ast }: Parsed, resolve: Resolver): t.ImportDeclaration[] {
  return valueImportsOf(ast).flatMap((declaration) => {
    let macros: object | undefined;
    try {
      macros = resolve(declaration.source.value)?.macros;
    } catch {
      // Expanding the script fails in the same way, and gives the position.
    }
    const specifiers = declaration.specifiers.filter((specifier) => {
      const imported = t.isImportSpecifier(specifier) ? specifier.imported : t.identifier('default');
      return macros && Object.hasOwn(macros, t.isIdentifier(imported) ? imported.name : imported.value);
    });
    return specifiers.length > 0 ? [{ ...t.cloneNode(declaration), specifiers }] : [];
  });
}

/** Keeps generated names clear of those in `text`, which expansion does for every string of a program. */
function reserveNames({ ast: { program } }: Parsed, text: string): Babel.PluginObj {
  const reserved = t.expressionStatement(t.stringLiteral(text));
  program.body.push(reserved);
  return { visitor: {}, post: () => void (program.body = program.body.filter((node) => node !== reserved)) };
}

/** Expands the macros in the scripts of a Vue, Svelte or Astro component, ahead of the framework's compiler. */
export function expandComponent(code: string, framework: Framework, options: ComponentOptions): Expanded {
  const { filename, resolve } = options;
  const { scripts, markup } = blocksOf(code, framework);
  const textOf = ({ start, end }: Script): string => code.slice(start, end);
  const importers = scripts.filter((script) => macroMentionsIn(textOf(script)).length > 0);
  const parsed = new Map(importers.map((script) => [script, parseScript(code, script, filename)]));
  const shared = [...parsed].flatMap(([{ isShared }, script]) => (isShared ? macroImportsOf(script, resolve) : []));
  const names = shared.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));

  try {
    refuseMacrosIn(code, markup, names, framework);
  } catch (error) {
    throw isMacroError(error) ? showInFile(error, new SourceFile(code, filename)) : error;
  }

  const replacements: Replacement[] = [];
  let taken = code;
  for (const script of scripts) {
    const mayBorrow = script.isShared && names.some((name) => textOf(script).includes(name));
    if (!parsed.has(script) && !mayBorrow) continue;
    const program = parsed.get(script) ?? parseScript(code, script, filename);
    const plugins = [borrowImports(program.ast, mayBorrow ? shared : []), reserveNames(program, taken)];
    const expanded = expandParsed(program, code, {
      ...options,
      inputSourceMap: false as never, // Babel's types lack `false`, which ignores a comment that names a map.
      plugins: framework === 'svelte' ? [...plugins, renameHelpers(taken)] : plugins,
    });
    replacements.push({ ...script, expanded });
    taken += expanded.code;
  }
  return splice(code, filename, replacements);
}
