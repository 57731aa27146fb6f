export * from 'oql.macro/runtime';
