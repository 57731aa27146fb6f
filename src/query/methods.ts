// What the compiler knows of the methods of queries, groups and windows.

export const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const LAZY_METHODS = names(
  'map filter flatMap take drop skip concat distinct takeWhile dropWhile chunk zip union intersect except mapConcurrent',
);

export const CONSUMING_METHODS = names(
  `toArray collect toSet toMap forEach reduce some every find first last count sum average min max minBy maxBy
   countDistinct median quantile variance stddev toResult toOption partitionResults`,
);

export const WINDOW_METHODS = names('lag lead rank denseRank ntile soFar frame');

/** Those of the above that arrays have too. */
export const ARRAY_METHODS = names('map filter flatMap concat forEach reduce some every find');

export const isQueryMethod = (name: string): boolean => LAZY_METHODS.has(name) || CONSUMING_METHODS.has(name);
