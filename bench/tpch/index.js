import * as contenders from '../contenders/index.js';

const LINE_ITEMS = 150_000;

export const NEEDS_DATA =
  'TPC-H needs --data, the folder of its eight tables, such as lineitem.csv or lineitem.csv.gz.';

export const questions = Array.from({ length: 22 }, (_, index) => ({ id: `q${index + 1}`, query: `q${index + 1}` }));

const asking = (contender) => ({ ...contender, module: 'tpch/queries.js' });

export const macro = asking(contenders.macro);

/** The chosen questions as workloads over the tables in the folder `data`, and the checkouts that answer them. */
export function entriesOf({ questions: chosen = questions, data, against }) {
  if (!data) throw new Error(NEEDS_DATA);
  return {
    workloads: chosen.map((question) => ({
      ...question,
      data: 'tpch',
      input: { folder: data, lineItems: LINE_ITEMS },
    })),
    contenders: against ? [macro, asking(contenders.otherCheckout(against))] : [macro],
  };
}
