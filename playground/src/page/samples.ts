import groups from 'text:samples/groups.js';
import joins from 'text:samples/joins.js';
import orReturn from 'text:samples/or-return.js';
import pipelines from 'text:samples/pipelines.js';
import windows from 'text:samples/windows.js';

export interface Sample {
  /** Its name in a link. */
  id: string;
  title: string;
  source: string;
}

export const samples: Sample[] = [
  { id: 'joins', title: 'Joins', source: joins },
  { id: 'groups', title: 'Groups', source: groups },
  { id: 'windows', title: 'Windows', source: windows },
  { id: 'pipelines', title: 'Pipelines', source: pipelines },
  { id: 'or-return', title: 'orReturn', source: orReturn },
];
