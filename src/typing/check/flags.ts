/** Whether `arg` is one of these options, which `tsc` takes with one dash or two, in any case. */
export const isFlag = (arg: string, ...names: string[]): boolean =>
  arg.startsWith('-') && names.some((name) => name.toLowerCase() === arg.replace(/^--?/, '').toLowerCase());

export const hasFlag = (args: readonly string[], ...names: string[]): boolean =>
  args.some((arg, index) => isFlag(arg, ...names) && args[index + 1] !== 'false');

/** For `tsc`, `--build` counts only in first place. */
export const isBuild = ([first = '']: readonly string[]): boolean => isFlag(first, 'b', 'build');
