export const SCRIPT_EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

export const SCRIPT_FILE = new RegExp(`\\.(${SCRIPT_EXTENSIONS.join('|')})$`);

/** Whether an import's query asks for the file's text or address, and not for its code. */
export const asksForAsset = (query: string): boolean => /[?&](?:raw|url)(?:[&=]|$)/.test(query);
