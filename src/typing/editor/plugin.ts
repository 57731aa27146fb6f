import type { Language } from '@volar/language-core';
import { createLanguageServicePlugin } from '@volar/typescript/lib/quickstart/createLanguageServicePlugin.js';
import type ts from 'typescript';
import { languagePlugin, macroDiagnostics, setUpLanguage, translationOf } from '../volar/language.js';
import { completions } from './completions.js';
import { safeEdits } from './safe-edits.js';
import { syntaxFeatures } from './syntax-features.js';
import { canHostPlugin, tooOld } from './too-old.js';

function macroErrors(service: ts.LanguageService, language: Language<string>): Partial<ts.LanguageService> {
  return {
    getSemanticDiagnostics(fileName) {
      const file = service.getProgram()?.getSourceFile(fileName);
      return [...(file ? macroDiagnostics(language, file) : []), ...service.getSemanticDiagnostics(fileName)];
    },
  };
}

const plugin = createLanguageServicePlugin((typescript, info) => ({
  languagePlugins: [languagePlugin],
  setup(language) {
    setUpLanguage(language);
    // By now this is Volar's service, which maps positions to the virtual code and back.
    const service = info.languageService;
    const overrides: Partial<ts.LanguageService> = {
      ...macroErrors(service, language),
      ...completions(typescript, service, (fileName) => translationOf(language, fileName)),
      ...safeEdits(service),
      ...syntaxFeatures(typescript, service, language),
    };
    info.languageService = new Proxy(service, {
      get: (target, name) => Reflect.get(Object.hasOwn(overrides, name) ? overrides : target, name),
    });
  },
}));

/** `oql.macro/typescript`: the language-service plugin. */
export = ((modules) =>
  canHostPlugin(modules.typescript.version)
    ? plugin(modules)
    : tooOld(modules.typescript)) as ts.server.PluginModuleFactory;
