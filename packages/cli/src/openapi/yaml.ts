import { isAlias, isCollection, isPair, isScalar, parseDocument } from 'yaml'

/** docs/reference/limits.md states it. */
const MOST_MERGED = 1_000_000

export function readYaml(text: string): unknown {
  // The library's own test for repeated keys compares every two.
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { merge: true, uniqueKeys: false })
  if (document.errors.length > 0) throw document.errors[0]
  const sizes = new Map<string, number>()
  let merged = 0

  /** An alias is shared, but a merge key makes a copy, and so do those within it. */
  function sizeOf(node: unknown, isMerged: boolean): number {
    if (isPair(node)) {
      const key = isScalar(node.key) ? node.key.value : undefined
      return 1 + sizeOf(node.value, typeof key === 'symbol' || key === '<<')
    }
    if (isAlias(node) && isMerged) {
      merged += sizes.get(node.source) ?? 0
      if (merged > MOST_MERGED)
        throw new Error(`Its merge keys copy over ${MOST_MERGED} values. Write fewer "<<".`)
      return sizes.get(node.source) ?? 0
    }
    if (!isCollection(node)) return 1
    const keys = new Set<unknown>()
    let size = 1
    for (const item of node.items) {
      const key = isPair(item) && isScalar(item.key) ? item.key.value : item
      if (keys.size === keys.add(key).size)
        throw new Error(`The key "${String(key)}" is there twice.`)
      size += sizeOf(item, isMerged)
    }
    if (node.anchor) sizes.set(node.anchor, size)
    return size
  }

  sizeOf(document.contents, false)
  return document.toJS({ maxAliasCount: -1 })
}
