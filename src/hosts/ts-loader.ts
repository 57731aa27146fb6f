type Done = (error?: Error | null, ...results: unknown[]) => void;
type Loader = (this: LoaderChain, code: string, map?: unknown) => void;

/** What webpack tells a loader of the others. Each one's function is `normal`; those at lower indexes run later. */
export interface LoaderChain {
  loaders?: { path?: string; normal?: Loader; options?: { transpileOnly?: boolean; happyPackMode?: boolean } }[];
  loaderIndex?: number;
}

const TS_LOADER = /[\\/]ts-loader[\\/]/;

/**
 * ts-loader checks the types of whatever text it was given last, once all files are compiled. Expanded code is not
 * written for a type checker, so after compiling that, ts-loader is given the `written` text once more.
 */
export function keepTsLoaderOnUsersText({ loaders = [], loaderIndex }: LoaderChain, written: string): void {
  const entry = loaders.slice(0, loaderIndex).find(({ path = '' }) => TS_LOADER.test(path));
  const compile = entry?.normal;
  if (!compile || entry.options?.transpileOnly || entry.options?.happyPackMode) return;

  entry.normal = function (code, map) {
    const done = (this as { async(): Done }).async();
    const run = (text: string, inputMap: unknown, callback: Done): void =>
      compile.call(Object.assign(Object.create(this), { async: () => callback, callback }), text, inputMap);
    run(code, map, (...results) => run(written, undefined, () => done(...results)));
  };
}
