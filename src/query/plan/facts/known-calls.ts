// The functions and methods of the language that change nothing.
import { CONSUMING_METHODS, LAZY_METHODS, names, WINDOW_METHODS } from '../../methods.js';

/** These call no argument and iterate none. */
export const isPlainGlobal = (path: string): boolean =>
  /^Math\.(?!random$)\w+$/.test(path) ||
  /^(Number|String|Boolean|BigInt|parseInt|parseFloat|isNaN|isFinite|Array\.isArray|Date\.(parse|UTC))$/.test(path) ||
  /^(Number\.(is|parse)\w+|Object\.(keys|values|entries|is|hasOwn)|String\.from\w+)$/.test(path);

/** Methods of strings, numbers, Dates, arrays and sets, that call no argument. */
export const PLAIN_METHODS = names(
  `includes startsWith endsWith indexOf lastIndexOf at charAt charCodeAt codePointAt slice substring substr split join
   toLowerCase toUpperCase trim trimStart trimEnd padStart padEnd repeat normalize localeCompare toFixed has flat
   getTime getFullYear getMonth getDate getDay getHours getMinutes getSeconds toISOString
   getUTCFullYear getUTCMonth getUTCDate getUTCDay getUTCHours toString valueOf toPrecision toHexString toReversed
   toDateString toLocaleString toLocaleDateString toLocaleTimeString toLocaleLowerCase toLocaleUpperCase`,
);

/** Where a call of one of these is harmless, it is harmless to iterate what it gives. */
export const COLLECTION_METHODS = names(
  'map filter flatMap toSorted toReversed slice split toArray toSet soFar frame take skip drop distinct keys values entries',
);

/** Their arguments are counts. */
const COUNTED = names('take drop skip chunk lag lead ntile soFar frame');
/** Their argument is another source. */
export const COMBINING_METHODS = names('concat zip union intersect except');
const LEFT_OUT = names('mapConcurrent');

/** Whether a method of an array, a query or a window reads its items. */
export const isIterating = (method: string): boolean =>
  !LEFT_OUT.has(method) &&
  (CONSUMING_METHODS.has(method) ||
    LAZY_METHODS.has(method) ||
    WINDOW_METHODS.has(method) ||
    /^(find(Index|Last|LastIndex)|toSorted|keys|values|entries)$/.test(method));

/** Those of the arguments of such a method that it calls. */
export function callbacksOf<Node>(method: string, args: readonly Node[]): Node[] {
  if (COUNTED.has(method) || COMBINING_METHODS.has(method)) return [];
  return method === 'quantile' ? args.slice(1) : method === 'toMap' ? [...args] : args.slice(0, 1);
}
