export { branchingParser, type BranchingParser, type Capture, type Clause } from './branching-parser.js';
export { defineMacro, type ExpandContext, type MacroDefinition, type TextMacro } from './define-macro.js';
