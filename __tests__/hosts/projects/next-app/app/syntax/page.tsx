'use client';
// No macro is here, but the older Turbopacks send every file through the loaders.
import sizes from './sizes.json' with { type: 'json' };

enum Size {
  Small,
  Large,
}

class Box {
  declare label: string;
  constructor(public size: Size) {}
}

export default function Page() {
  return <output>{sizes[new Box(Size.Large).size] satisfies string}</output>;
}
