import "./gallery.css";

type Tags = HTMLElementTagNameMap;

export function make<T extends keyof Tags>(
  tag: T,
  properties: Partial<Tags[T]>,
  ...children: readonly (Node | string)[]
): Tags[T] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A link to another of the site's programs. It is absolute, since an example's page has a base of its own. */
export function link(query: string, ...children: readonly (Node | string)[]): HTMLAnchorElement {
  const url = new URL(location.pathname, location.href);
  url.search = query;
  return make("a", { href: url.href }, ...children);
}
