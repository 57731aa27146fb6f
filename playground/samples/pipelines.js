import { pipe } from 'pipe.macro';
import airports from './airports.csv';

const words = (text) => text.split(/\W+/).filter(Boolean);

// An address for each airport in Hawaii. % is the value so far.
export default () =>
  airports
    .filter((airport) => airport.state === 'HI')
    .map(({ iata, name }) => ({
      name,
      path: pipe`
        name
        |> .toLowerCase()
        |> words
        |> [iata, ...%]
        |> .join('-')
        |> '/airports/' + %
      `,
    }));
