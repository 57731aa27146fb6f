// Yarn and Bun copy this folder, so it reaches the rest of oql.macro by name and never by a relative path.
type Macros = Omit<typeof import('oql.macro'), 'default' | 'oql' | 'async'>;

declare const macro: Macros['pipe'] & Macros & { readonly default: Macros['pipe'] };

export = macro;
