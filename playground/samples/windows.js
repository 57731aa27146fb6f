import oql from 'oql.macro';
import weather from './weather.csv';

const yearOf = (day) => day.date.slice(0, 4);

// Seattle's wettest seven days of each year.
export default () =>
  oql`
    from d in weather
    orderby d.date
    window d.precipitation into rain
    let mm = Math.round(rain.frame(6).sum())
    orderby mm desc
    window mm by yearOf(d) into year
    where year.index === 0
    select { weekTo: d.date, mm, dayAfter: rain.lead() }
  `.toArray();

export function withArrayMethods() {
  const days = weather.toSorted((a, b) => (a.date < b.date ? -1 : 1));
  const rain = days.map((d) => d.precipitation);
  const weeks = days
    .map((d, i) => {
      const week = rain.slice(Math.max(0, i - 6), i + 1);
      const mm = Math.round(week.reduce((sum, n) => sum + n, 0));
      return { d, mm, dayAfter: rain[i + 1] };
    })
    .sort((a, b) => b.mm - a.mm);
  return [...Map.groupBy(weeks, ({ d }) => yearOf(d)).values()].map(
    ([{ d, mm, dayAfter }]) => ({ weekTo: d.date, mm, dayAfter }),
  );
}
