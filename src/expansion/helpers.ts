import * as t from '@babel/types';
import { statements } from '../ast/build.js';
import type { MacroImport } from './imports.js';
import type { Names } from './names.js';

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./][^/]*$/;

/** `oql.macro/runtime`, unless the project has installed the package under an alias, which is then all that resolves. */
function runtimeFor(source: string): string {
  const isAlias = PACKAGE_NAME.test(source) && source !== 'pipe.macro';
  return `${isAlias ? source : 'oql.macro'}/runtime`;
}

/** The runtime helpers that a file's expansions use. */
export class Helpers {
  /** Local names, by module and then by exported name. */
  private readonly used = new Map<string, Map<string, string>>();

  constructor(private readonly names: Names) {}

  use({ source }: MacroImport, name: string): t.Identifier {
    const module = runtimeFor(source);
    const locals = this.used.get(module) ?? new Map<string, string>();
    this.used.set(module, locals);
    if (!locals.has(name)) locals.set(name, this.names.shared(name));
    return t.identifier(locals.get(name)!);
  }

  declarations(format: 'import' | 'require'): t.Statement[] {
    return Array.from(this.used, ([module, locals]) => {
      const pairs = [...locals].sort().map((pair) => pair.map((name) => t.identifier(name)));
      if (format === 'import') {
        const specifiers = pairs.map(([exported, local]) => t.importSpecifier(local, exported));
        return t.importDeclaration(specifiers, t.stringLiteral(module));
      }
      const properties = pairs.map(([exported, local]) =>
        t.objectProperty(exported, local, false, exported.name === local.name),
      );
      return statements`const ${t.objectPattern(properties)} = require(${t.stringLiteral(module)});`[0];
    });
  }
}
