/**
 * A contender is a module that exports a function for each query that it can express, and optionally `prepare`, which
 * turns the data into the library's own form before timing. `prelude` is a module whose default export runs first.
 */
export const contenders = [
  { id: 'loop', title: 'Loop', module: 'contenders/loop.js' },
  { id: 'macro', title: 'Macro', module: 'contenders/macro.js', usesMacros: true },
  { id: 'busy', title: 'Macro, busy', module: 'contenders/macro.js', prelude: 'contenders/busy.js', usesMacros: true },
  { id: 'arrays', title: 'Array methods', module: 'contenders/arrays.js' },
  { id: 'lodash', title: 'lodash', module: 'contenders/lodash.js', isLibrary: true },
  { id: 'remeda', title: 'Remeda', module: 'contenders/remeda.js', isLibrary: true },
  { id: 'linq', title: 'linq', module: 'contenders/linq.js', isLibrary: true },
  { id: 'arquero', title: 'Arquero', module: 'contenders/arquero.js', isLibrary: true },
  { id: 'alasql', title: 'AlaSQL', module: 'contenders/alasql.js', isLibrary: true },
];

export const [loop, macro, busy] = contenders;
