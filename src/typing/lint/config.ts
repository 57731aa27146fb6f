import type { Linter, Rule, SourceCode } from 'eslint';
import { translate } from '../translate/index.js';
import { addReference } from './references.js';
import { usesInText } from './uses.js';

interface EarlyContext {
  getSourceCode(): SourceCode;
  getFilename(): string;
}

const usesInMacroText: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Let other rules see the names that macro text uses. It reports nothing itself.' },
    schema: [],
  },
  // ESLint creates every rule before it runs any, so the order of rules does not matter.
  create(context) {
    // Before 8.40, ESLint has only the methods, which 10 has dropped.
    const early = context as unknown as EarlyContext;
    const sourceCode = context.sourceCode ?? early.getSourceCode();
    const filename = context.filename ?? early.getFilename();
    // Markdown, JSON and CSS have no variables, even where they quote a query.
    if (!sourceCode.scopeManager) return {};
    const translation = translate(sourceCode.text, filename);
    for (const use of translation ? usesInText(translation, filename) : []) addReference(sourceCode, use);
    return {};
  },
};

/** `oql.macro/eslint`: one entry for a flat config. */
const config: Linter.Config = {
  name: 'oql.macro',
  plugins: { oql: { meta: { name: 'oql.macro' }, rules: { 'uses-in-macro-text': usesInMacroText } } },
  // As a warning, the rule would be skipped under `--quiet`.
  rules: { 'oql/uses-in-macro-text': 'error' },
};

export = config;
