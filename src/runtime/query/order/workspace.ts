import { SHARED_WORKSPACE_ROWS } from '../../thresholds.js';

/** The indexes of rows in their order so far, each beside a number to sort it by, and the room to move them in. */
export interface Workspace {
  order: Int32Array;
  numbers: Float64Array;
  spareOrder: Int32Array;
  spareNumbers: Float64Array;
  buckets: Int32Array;
}

let idle: Workspace | undefined;

const newWorkspace = (size: number): Workspace => ({
  order: new Int32Array(size),
  numbers: new Float64Array(size),
  spareOrder: new Int32Array(size),
  spareNumbers: new Float64Array(size),
  buckets: new Int32Array(size),
});

/** The caller has it alone until it is released, since a comparator may start another sort. */
export function takeWorkspace(size: number): Workspace {
  const workspace = idle && idle.order.length >= size ? idle : newWorkspace(size);
  idle = undefined;
  for (let row = 0; row < size; row++) workspace.order[row] = row;
  return workspace;
}

export function releaseWorkspace(workspace: Workspace): void {
  if (workspace.order.length <= SHARED_WORKSPACE_ROWS) idle = workspace;
}
