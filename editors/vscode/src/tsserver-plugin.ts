// VS Code loads this into tsserver for every project. It turns on the plugin of the project's own oql.macro.
import { createRequire } from 'node:module';
import path from 'node:path';
import type ts from 'typescript';
import type { PluginSettings } from './plugin-settings.js';
import { isInside } from './projects.js';

/** The answers that VS Code would show beside those of `oql-lsp`, and what stands for none. Each takes a file's name. */
const SILENCE: Partial<Record<keyof ts.LanguageService, unknown>> = {
  getSyntacticDiagnostics: [],
  getSemanticDiagnostics: [],
  getSuggestionDiagnostics: [],
  getCodeFixesAtPosition: [],
  provideInlayHints: [],
  getCompletionsAtPosition: undefined,
  getQuickInfoAtPosition: undefined,
};

function pluginOf(project: ts.server.Project): ts.server.PluginModuleFactory | undefined {
  const fromProject = createRequire(path.join(project.getCurrentDirectory(), 'index.js'));
  let file: string;
  try {
    file = fromProject.resolve('oql.macro/typescript');
  } catch {
    return undefined;
  }
  return fromProject(file) as ts.server.PluginModuleFactory;
}

const plugin: ts.server.PluginModuleFactory = (modules) => {
  let settings: PluginSettings = {};
  const isServed = (fileName: string): boolean =>
    settings.servedFolders?.some((folder) => isInside(folder, fileName)) ?? false;

  return {
    create(info) {
      settings = info.config as PluginSettings;
      const service = pluginOf(info.project)?.(modules).create(info) ?? info.languageService;
      return new Proxy(service, {
        get(target, name: keyof ts.LanguageService): unknown {
          if (!Object.hasOwn(SILENCE, name)) return target[name];
          return (fileName: string, ...rest: unknown[]): unknown =>
            isServed(fileName) ? SILENCE[name] : Reflect.apply(target[name]!, target, [fileName, ...rest]);
        },
      });
    },
    onConfigurationChanged(changed: PluginSettings) {
      settings = changed;
    },
  };
};

export = plugin;
