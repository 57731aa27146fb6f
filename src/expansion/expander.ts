import type * as Babel from '@babel/core';
import * as t from '@babel/types';
import { childPlace, replace, walk, type Place } from '../ast/place.js';
import { isVariable, type Reference } from '../ast/references.js';
import { detachedPlace, scopeOf } from '../ast/scope.js';
import { dialectOf, EmbeddedParser, type HostParser } from '../text/embedded.js';
import { macroError } from '../text/errors/index.js';
import { LIMITS } from '../text/limits.js';
import { readString, readTemplate } from '../text/macro-text.js';
import type { SourceFile } from '../text/source-file.js';
import { spanOf } from '../text/span.js';
import { callAt, type MacroCall } from './call-site.js';
import { checkDepth } from './finish.js';
import { Helpers } from './helpers.js';
import type { MacroBinding, MacroImport } from './imports.js';
import type { CallSite, Expansion, SiteText } from './macro.js';
import { Names } from './names.js';
import { asPlainValue } from './plain-value.js';

export interface Host {
  babel: typeof Babel;
  file: SourceFile;
  parser: HostParser;
  wantsOnlyErrors?: boolean;
  coverage?: CallSite['coverage'];
  /** Refuses a call that another tool has spoilt. */
  checkCall(call: MacroCall): void;
}

/** Replaces the call sites of one file. A macro calls back into it for the macros nested in its text. */
export class Expander {
  readonly helpers: Helpers;
  private readonly names: Names;
  private readonly bindings = new Map<string, [MacroBinding, MacroImport][]>();
  private readonly deferred = new Map<t.Node, (place: Place) => void>();
  private depth = 0;

  constructor(
    program: t.Program,
    private readonly imports: readonly MacroImport[],
    private readonly host: Host,
  ) {
    this.names = new Names(program);
    this.helpers = new Helpers(this.names);
    for (const from of imports) {
      for (const binding of from.bindings) {
        this.bindings.set(binding.local.name, [...(this.bindings.get(binding.local.name) ?? []), [binding, from]]);
      }
    }
  }

  expandAt(root: Place): void {
    walk(root, (place) => {
      const { node } = place;
      if (node.type === 'ImportDeclaration' || this.imports.some((from) => from.place.node === node)) return false;
      if (node.type === 'ExportNamedDeclaration' && (node.source || node.exportKind === 'type'))
        return !!node.declaration;
      if (node.type === 'ExportSpecifier' && node.exportKind === 'type') return false;
      this.deferred.get(node)?.(place);
      if (isVariable(place)) this.expandReference(place);
      return true;
    });
  }

  private expandReference(reference: Reference): void {
    const { name } = reference.node;
    const candidates = this.bindings.get(name);
    const scope = candidates && scopeOf(reference, name)?.node;
    const [binding, from] = candidates?.find(([candidate]) => candidate.scope === scope) ?? [];
    if (!binding || !from || (!binding.macro && reference.key === 'local')) return;
    const call = callAt(reference, binding, from);
    this.host.checkCall(call);
    this.run(call.place, from, (site) => this.expandCall(call, site));
  }

  private expandCall({ macro, place, literal }: MacroCall, site: CallSite): Expansion {
    if (literal) return macro.expand(site, this.readText(literal, place));
    const { arguments: args } = place.node as t.CallExpression;
    args.forEach((_, index) => this.expandAt(childPlace(place, 'arguments', index)));
    return macro.expandCall!(site, args);
  }

  private readText(literal: t.TemplateLiteral | t.StringLiteral, place: Place): SiteText {
    const { file, parser } = this.host;
    const text = literal.type === 'StringLiteral' ? readString(literal, file) : readTemplate(literal, file);
    const holes = text.holes.map((_, index) => {
      const hole = childPlace(childPlace(place, 'quasi'), 'expressions', index);
      this.expandAt(hole);
      return { name: this.names.shared('hole'), value: hole.node as t.Expression };
    });
    const names = new Map(text.holes.map(({ start }, index) => [start, holes[index].name]));
    return {
      text,
      holes,
      dialect: dialectOf(parser.options),
      parser: new EmbeddedParser(text, file, parser),
      fillHole: ({ kind, start }) => (kind === 'hole' ? t.identifier(names.get(start)!) : undefined),
    };
  }

  private run(place: Place, from: MacroImport, expand: (site: CallSite) => Expansion): void {
    const span = spanOf(place.node);
    if (this.depth > LIMITS.nesting) {
      throw macroError('limit-exceeded', span, 'levels of nested macros and subqueries', LIMITS.nesting);
    }
    this.depth++;
    const expansion = expand(this.siteAt(place, from));
    const { place: target, node } = 'type' in expansion ? { place, node: expansion } : expansion;
    if (--this.depth === 0) {
      this.names.forgetLocals();
      checkDepth(node, span);
    }
    const original = target.node;
    // Without a position, the statement would drop out of coverage reports.
    if (!node.loc) Object.assign(node, { start: original.start, end: original.end, loc: original.loc });
    t.inheritsComments(node, original);
    for (let inner = place; inner !== target; inner = inner.parent!) inner.replaced = true;
    replace(target, asPlainValue(node, target));
  }

  private siteAt(place: Place, from: MacroImport): CallSite {
    return {
      place,
      file: this.host.file,
      babel: this.host.babel,
      names: this.names,
      wantsOnlyErrors: this.host.wantsOnlyErrors,
      coverage: this.host.coverage,
      helper: (name) => this.helpers.use(from, name, place),
      expandAt: (inner) => this.expandAt(inner),
      expand: (node, declared) => {
        const root = detachedPlace(node, place, declared);
        this.expandAt(root);
        return root.node as t.Expression;
      },
      defer: (expand) => {
        const placeholder = t.nullLiteral();
        this.deferred.set(placeholder, (inner) => this.run(inner, from, expand));
        return placeholder;
      },
    };
  }
}
