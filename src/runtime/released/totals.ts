// Version 0.1 calls these with `new`, which gives the object that they return.
import { Max, Min } from '../query/totals/extreme.js';
import { Average, Sum } from '../query/totals/sum.js';
import type { Total } from '../query/totals/total.js';

export function SumOrAverage(isAverage?: boolean): Total {
  return isAverage ? new Average('average') : new Sum('sum');
}

/** The least value if `sign` is 1, the greatest if it is -1. */
export function MinOrMax(sign: number): Total {
  return sign > 0 ? new Min('min') : new Max('max');
}
