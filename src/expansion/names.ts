import type * as t from '@babel/types';
import { forEachChild } from '../ast/place.js';
import { MOCK_PREFIX } from './mock-factory.js';

const UNICODE_ESCAPE = /\\+u(?:\{([\da-f]{1,5})\}|([\da-f]{4}))/gi;

/** How every generated name begins. */
const START = `(?:${MOCK_PREFIX})?[_$]`;
const LIKE_GENERATED = new RegExp(`${START}[\\p{ID_Continue}$]*`, 'gu');
const MISSING_START = new RegExp(`^(?!${START})`);

/** Every name in the file that a generated one could clash with, those inside macro text included. */
function namesIn(program: t.Program): Set<string> {
  const names = new Set<string>();
  const pending: t.Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
    const text = node.type === 'StringLiteral' ? node.value : node.type === 'TemplateElement' ? node.value.raw : '';
    const decoded = text.replace(UNICODE_ESCAPE, (_, long?: string, short?: string) =>
      String.fromCodePoint(parseInt(long ?? short!, 16)),
    );
    for (const [name] of decoded.matchAll(LIKE_GENERATED)) names.add(name);
    forEachChild(node, (child) => pending.push(child));
  }
  return names;
}

/** Hands out names that neither capture nor shadow the user's. */
export class Names {
  private readonly taken: Set<string>;
  private readonly sharedCounts = new Map<string, number>();
  private readonly localCounts = new Map<string, number>();
  private readonly locals = new Set<string>();

  constructor(program: t.Program) {
    this.taken = namesIn(program);
  }

  /** A name for something declared outside the expansion, unique in the file. */
  shared(hint: string): string {
    return this.fresh(hint, this.sharedCounts, this.taken);
  }

  /** A name for something declared inside the expansion. The next call site may use it again. */
  local(hint: string): string {
    return this.fresh(hint, this.localCounts, this.locals);
  }

  forgetLocals(): void {
    this.localCounts.clear();
    this.locals.clear();
  }

  private fresh(hint: string, counts: Map<string, number>, given: Set<string>): string {
    const stem = hint.replace(/[^\p{ID_Continue}$]/gu, '').replace(MISSING_START, '_');
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${count}`;
      if (this.taken.has(name) || this.locals.has(name)) continue;
      counts.set(stem, count);
      given.add(name);
      return name;
    }
  }
}
