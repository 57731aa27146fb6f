import type * as Babel from '@babel/core';
import { nullLiteral } from '@babel/types';
import { replace } from '../../ast/place.js';
import { misplacedEarlyReturns } from '../../expansion/early-return/index.js';
import { Expander } from '../../expansion/expander.js';
import { finish } from '../../expansion/finish.js';
import type { MacroImport } from '../../expansion/imports.js';
import { isMacroError, type MacroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import type { SourceFile } from '../../text/source-file.js';
import { CallSites } from './call-sites.js';
import type { HostFile } from './host-file.js';

/** Whether these are allowed shows only in the finished code. Other text is spared the making of that. */
const DEPENDS_ON_PLACE = /\b(await|yield|super|arguments|new\s*\.)|#/;

/** Only macros made with the toolkit look at Babel, so it is loaded when one does. */
const babel = new Proxy({} as typeof Babel, {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  get: (_, key) => Reflect.get(require('@babel/core') as object, key),
});

/**
 * The errors that a build would give, found by compiling the file, which uses its tree up. A build stops at the first;
 * here each call site gets its turn.
 */
export function compileErrors(
  file: SourceFile,
  host: HostFile,
  imports: readonly MacroImport[],
  texts: readonly MacroText[],
  returnsEarly: boolean,
): MacroError[] {
  const { program, parser, isWhole } = host;
  const wantsOnlyErrors = !returnsEarly && !texts.some(({ value }) => DEPENDS_ON_PLACE.test(value));
  const errors: MacroError[] = [];
  const newExpander = (): Expander =>
    new Expander(program, imports, { babel, file, parser, wantsOnlyErrors, checkCall: () => {} });
  let expander = newExpander();
  const succeeds = (step: () => void): boolean => {
    try {
      step();
      return true;
    } catch (error) {
      // Any other exception comes from the code of someone's own macro. The build shows it, with its stack.
      if (isMacroError(error)) errors.push(error);
      expander = newExpander();
      return false;
    }
  };

  // Last first: a query may absorb its consumer, `.map(…)` or a loop, along with the call sites in that.
  for (const { place } of new CallSites(imports).outermostIn({ node: program }).reverse()) {
    if (!succeeds(() => expander.expandAt(place))) replace(place, nullLiteral());
  }
  if (isWhole && succeeds(() => expander.expandAt({ node: program })) && !wantsOnlyErrors) {
    const misplaced = misplacedEarlyReturns(program);
    errors.push(...misplaced);
    if (misplaced.length === 0) succeeds(() => finish(program, true));
  }
  return errors.sort((a, b) => a.start - b.start);
}
