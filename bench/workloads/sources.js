// The sources of the async workloads. Their rows are at hand, so that the cost of awaiting them shows.

export async function* streamOf(rows) {
  for (let i = 0; i < rows.length; i++) yield rows[i];
}

export const promiseOf = async (rows) => rows;
