/**
 * A contender is a module that exports a function for each query that it can express, and optionally `prepare`, which
 * turns the data into the library's own form before timing. `preludes` are modules whose default export runs first.
 */
export const loop = { id: 'loop', title: 'Loop', module: 'contenders/loop.js' };
export const macro = { id: 'macro', title: 'Macro', module: 'contenders/macro.js', usesMacros: true };
export const busy = { ...macro, id: 'busy', title: 'Macro, busy', preludes: ['busy/queries.js', 'busy/pipelines.js'] };
export const fused = { id: 'fused', title: 'Macro, fused', module: 'contenders/fused.js', usesMacros: true };
export const arrays = { id: 'arrays', title: 'Array methods', module: 'contenders/arrays.js', isRival: true };

export const libraries = ['es-toolkit', 'lodash', 'Remeda', 'linq', 'Arquero', 'AlaSQL', 'neverthrow', 'Effect'].map(
  (title) => ({ id: title.toLowerCase(), title, module: `contenders/${title.toLowerCase()}.js`, isRival: true }),
);

export const contenders = [loop, macro, busy, fused, arrays, ...libraries];

export const OTHER = 'other';

/** The macro as another built checkout compiles and runs it. */
export const otherCheckout = (checkout) => ({ ...macro, id: OTHER, title: 'Other checkout', checkout });
