/** URLs for headers. They are paths, since the Host header is the client's to choose. */

/** The `Link` of a page. Every other field of the query is kept. */
export function pageLinks(url: URL, page: number, last: number): string {
  const query = new URLSearchParams(url.search)
  const link = (rel: string, to: number): string => {
    query.set('page', String(to))
    return `<${pathOf(url)}?${query}>; rel="${rel}"`
  }
  const links = [link('first', 1)]
  if (page > 1) links.push(link('prev', Math.min(page - 1, last)))
  if (page < last) links.push(link('next', page + 1))
  return [...links, link('last', last)].join(', ')
}

export function rowPath(collection: URL, key: string): string {
  return `${pathOf(collection).replace(/\/$/, '')}/${encodeURIComponent(key)}`
}

/** A leading `//` would name a host, and simple parsers split a `Link` at any comma or semicolon. */
function pathOf(url: URL): string {
  return url.pathname.replace(/^\/\//, '/.//').replace(/[,;]/g, encodeURIComponent)
}
