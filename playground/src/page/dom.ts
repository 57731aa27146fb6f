export const byId = <E extends HTMLElement = HTMLElement>(id: string): E => document.getElementById(id) as E;

/** A string among the children becomes a text node. Nothing on the page is made from markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Replaces what a part of the page holds, and hides it while it holds nothing. */
export function fill(id: string, ...children: (Node | string)[]): void {
  byId(id).replaceChildren(...children);
  byId(id).hidden = children.length === 0;
  byId(id).classList.remove('stale');
}
