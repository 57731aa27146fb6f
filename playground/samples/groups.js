import oql from 'oql.macro';
import penguins from './penguins.json';

const mass = (penguin) => penguin['Body Mass (g)'];

// The mean mass of each species. The loop keeps totals, and no lists.
export default () =>
  oql`
    from p in penguins
    where mass(p) !== null
    group p by p.Species into g
    let grams = Math.round(g.average(mass))
    orderby grams desc
    select { species: g.key, weighed: g.count(), grams }
  `.toArray();

export function withArrayMethods() {
  const weighed = penguins.filter((p) => mass(p) !== null);
  return [...Map.groupBy(weighed, (p) => p.Species)]
    .map(([species, all]) => {
      const total = all.reduce((sum, p) => sum + mass(p), 0);
      const grams = Math.round(total / all.length);
      return { species, weighed: all.length, grams };
    })
    .sort((a, b) => b.grams - a.grams);
}
