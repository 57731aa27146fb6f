// The sources of the async workloads. Their rows are at hand, so that the cost of awaiting them shows.

export async function* streamOf(rows) {
  for (let i = 0; i < rows.length; i++) yield rows[i];
}

/** For the libraries that read no streams. Stands in for `Array.fromAsync`, which Node.js 20 lacks. */
export async function arrayOf(stream) {
  const rows = [];
  for await (const row of stream) rows.push(row);
  return rows;
}

export const promiseOf = async (rows) => rows;
