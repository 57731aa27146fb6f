// What a stored query is held against where a loop would be no match: the same query, consumed where it stands.
import oql from 'oql.macro';

export const storedTopTen = ({ orders }) => oql`from o in orders orderby o.price desc select o`.take(10).toArray();
