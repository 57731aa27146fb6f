/** What the compiler accepts. Each bound keeps it, and the Babel passes after it, within the call stack. */
export const LIMITS = {
  /** Clauses of one query, or stages of one pipeline. */
  clauses: 1000,
  /** Macros and subqueries inside the outermost one. */
  nesting: 32,
  /** Brackets, templates and JSX elements inside each other. */
  brackets: 128,
  /** Levels in the syntax tree of one expansion: `a + b + c` has three. */
  treeDepth: 600,
} as const;
