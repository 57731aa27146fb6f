export const PLUGIN_NAME = 'oql-macro-tsserver-plugin';

/** What the extension tells its plugin in tsserver. */
export interface PluginSettings {
  /** The folders in which `oql-lsp` is running. */
  servedFolders?: string[];
}
