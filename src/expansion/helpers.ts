import * as t from '@babel/types';
import { statements } from '../ast/build.js';
import type { Place } from '../ast/place.js';
import type { MacroImport } from './imports.js';
import { isInMockCall, MOCK_PREFIX } from './mock-factory.js';
import type { Names } from './names.js';

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./][^/]*$/;

/** `oql.macro/runtime`, unless the project has installed the package under an alias, which is then all that resolves. */
function runtimeFor(source: string): string {
  const isAlias = PACKAGE_NAME.test(source) && source !== 'pipe.macro';
  return `${isAlias ? source : 'oql.macro'}/runtime`;
}

/** The runtime helpers that a file's expansions use. */
export class Helpers {
  /** The imports from each module, by the local name that each would like. */
  private readonly used = new Map<string, Map<string, [exported: string, local: string]>>();

  constructor(private readonly names: Names) {}

  use({ source }: MacroImport, name: string, place: Place): t.Identifier {
    const module = runtimeFor(source);
    const locals = this.used.get(module) ?? new Map<string, [string, string]>();
    this.used.set(module, locals);
    const hint = isInMockCall(place) ? MOCK_PREFIX + name : name;
    if (!locals.has(hint)) locals.set(hint, [name, this.names.shared(hint)]);
    return t.identifier(locals.get(hint)![1]);
  }

  declarations(format: 'import' | 'require'): t.Statement[] {
    return Array.from(this.used, ([module, locals]) => {
      const pairs = [...locals.values()].sort().map((pair) => pair.map((name) => t.identifier(name)));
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
