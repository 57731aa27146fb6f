import * as loop from '../../../bench/contenders/loop.js';

/** The right rows in the wrong order. */
export const filterMap = (data) => loop.filterMap(data).reverse();
