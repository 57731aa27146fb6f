// The files that every program can import. The credits are those of vega-datasets' datapackage.json.
import airports from 'text:node_modules/vega-datasets/data/airports.csv';
import routes from 'text:node_modules/vega-datasets/data/flights-airport.csv';
import penguins from 'text:node_modules/vega-datasets/data/penguins.json';
import weather from 'text:node_modules/vega-datasets/data/seattle-weather.csv';

export interface Credit {
  by: string;
  licence: string;
  licenceUrl: string;
}

const US_GOVERNMENT = { licence: 'U.S. government work', licenceUrl: 'https://www.usa.gov/government-works' };
const CC0 = { licence: 'CC0 1.0', licenceUrl: 'https://creativecommons.org/publicdomain/zero/1.0/' };

export const credits: ReadonlyMap<File, Credit> = new Map([
  [new File([airports], 'airports.csv'), { by: 'Federal Aviation Administration', ...US_GOVERNMENT }],
  [new File([routes], 'routes.csv'), { by: 'Bureau of Transportation Statistics', ...US_GOVERNMENT }],
  [new File([weather], 'weather.csv'), { by: 'NOAA National Climatic Data Center', ...US_GOVERNMENT }],
  [new File([penguins], 'penguins.json'), { by: 'Kristen Gorman, Palmer Station LTER and Allison Horst', ...CC0 }],
]);
