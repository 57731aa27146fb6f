/** Names come from the user's file, so they stand only in string literals, outside the macro's text. */
const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

export const importsFile = (source: string, name: string): boolean =>
  [quote(`./${name}`), JSON.stringify(`./${name}`)].some((literal) => source.includes(literal));

/** A first query over a dropped file. */
export function starterFor(name: string, { isList, rowsKey }: { isList: boolean; rowsKey?: string }): string {
  const rows = rowsKey === undefined ? '[data]' : `data[${quote(rowsKey)}]`;
  return `import oql from 'oql.macro';
import ${isList ? 'rows' : 'data'} from ${quote(`./${name}`)};
${isList ? '' : `\nconst rows = ${rows};\n`}
export default () => oql\`
  from row in rows
  select row
\`;
`;
}
