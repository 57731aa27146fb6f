import type ts from 'typescript';
import { MACRO_ERROR } from '../translate/index.js';

/** The oldest TypeScript that understands the types which virtual code relies on. */
const OLDEST = { major: 5, minor: 4 };
const MACRO_IMPORT = /(['"])(oql|pipe)\.macro\1/;

export function canHostPlugin(version: string): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor);
}

/** Stands in for the plugin, and says why at the macro import. Nobody reads the log of tsserver. */
export function tooOld(typescript: typeof ts): ts.server.PluginModule {
  const messageText = `The editor runs TypeScript ${typescript.version}, which is too old for oql.macro/typescript, so the text of macros is not checked. Select TypeScript 5.9 or 6 for the editor. The macros build all the same.`;
  const category = typescript.DiagnosticCategory.Warning;
  return {
    create: ({ languageService: service }) => ({
      ...service,
      getSemanticDiagnostics(fileName) {
        const file = service.getProgram()?.getSourceFile(fileName);
        const found = file && MACRO_IMPORT.exec(file.text);
        const diagnostics = service.getSemanticDiagnostics(fileName);
        if (!found) return diagnostics;
        const place = { file, start: found.index, length: found[0].length };
        return [{ ...place, code: MACRO_ERROR, category, messageText }, ...diagnostics];
      },
    }),
  };
}
