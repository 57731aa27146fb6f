import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isJestUsingV8 } from '../expansion/coverage/tools.js';
import { expandModule } from './expand-module.js';
import { withInlineMap, type Expanded, type SourceMap } from './source/expand.js';

interface Transformed {
  code: string;
}

interface Settings {
  /** Whether Jest will run Istanbul over the result. */
  instrument?: boolean;
}

type Step<Result> = (code: string, filename: string, settings: Settings) => Result;

/** A Jest transformer. Jest and ts-jest are no dependencies, so their own types are out of reach. */
interface Transformer {
  process: Step<Transformed>;
  processAsync: Step<Promise<Transformed>>;
  getCacheKey: Step<string>;
}

const load = createRequire(__filename);
// Not an import, because its CommonJS declarations do not parse.
const remapping = load('@jridgewell/remapping') as (maps: string[], loader: () => null) => object;

const INLINE_MAP = /\n?\/\/# sourceMappingURL=data:[^,\n]*base64,(\S+)\s*$/;

function loadTsJest(): { createTransformer(options?: object): Transformer } {
  try {
    return load(load.resolve('ts-jest', { paths: [process.cwd(), __dirname] })).default;
  } catch (error) {
    throw new Error(`'oql.macro/ts-jest' needs ts-jest. Install it in ${path.resolve()}.`, { cause: error });
  }
}

const expand: Step<Expanded | undefined> = (code, filename, { instrument }) =>
  expandModule(code, { filename, measuresCoverage: instrument || isJestUsingV8() });

/** Expanded code is not written for a type checker. */
const unchecked = ({ code }: Expanded): string => `// @ts-nocheck\n${code.replace(/^#!/, '//')}`;

/** Leads the source map of ts-jest's output on to the user's text. */
function traced({ code }: Transformed, { map }: Expanded): Transformed {
  const [comment, encoded] = INLINE_MAP.exec(code) ?? [];
  if (!comment) return { code };
  const maps = [Buffer.from(encoded, 'base64').toString(), JSON.stringify({ ...map, mappings: `;${map.mappings}` })];
  const whole = JSON.parse(remapping(maps, () => null).toString()) as SourceMap;
  return { code: withInlineMap({ code: code.slice(0, -comment.length), map: whole }) };
}

/**
 * `oql.macro/ts-jest`: ts-jest, with the same options. It compiles the expanded code, and then checks the types of the
 * user's text, which is thereby also what the files that import it are checked against.
 */
function createTransformer(options?: object): Transformer {
  const tsJest = loadTsJest().createTransformer(options);
  return {
    process(code, filename, settings) {
      const expanded = expand(code, filename, settings);
      const compiled = expanded && traced(tsJest.process(unchecked(expanded), filename, settings), expanded);
      const checked = tsJest.process(code, filename, settings);
      return compiled ?? checked;
    },
    async processAsync(code, filename, settings) {
      const expanded = expand(code, filename, settings);
      // Both begin at once, so that no other file is checked in between.
      const [compiled, checked] = await Promise.all([
        expanded && tsJest.processAsync(unchecked(expanded), filename, settings),
        tsJest.processAsync(code, filename, settings),
      ]);
      return compiled && expanded ? traced(compiled, expanded) : checked;
    },
    // With the expansion in the key, the cache notices an edited macro and an upgrade.
    getCacheKey: (code, filename, settings) =>
      createHash('sha1')
        .update(tsJest.getCacheKey(code, filename, settings))
        .update(expand(code, filename, settings)?.code ?? '')
        .digest('hex'),
  };
}

export = { createTransformer };
