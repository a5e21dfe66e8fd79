/** A memo that starts again when it is full, so that a churning table cannot grow it. */
export function boundedCache<V>(capacity: number): (key: string, make: () => V) => V {
  const cache = new Map<string, V>()
  return (key, make) => {
    let value = cache.get(key)
    if (value === undefined) {
      value = make()
      if (cache.size === capacity) cache.clear()
      cache.set(key, value)
    }
    return value
  }
}
