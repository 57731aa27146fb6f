import oql from 'oql.macro';
import match from './match.macro.cjs';

const counts = [1, 2, 3];
const inQuery = oql`from n in counts select match\`on n when 1 then 'one' otherwise 'many'\``;
const aroundQuery = match`on 'sum' when 'sum' then oql\`from n in counts select n\`.sum() otherwise 0`;

console.log(JSON.stringify({ inQuery, aroundQuery }));
