/** A misspelt key would otherwise be a check that silently never runs. */
export function checkKeys(given: unknown, known: readonly string[], who: string): void {
  const advice = `${who} takes an object with any of: ${known.join(', ')}.`
  if (!isKeyed(given)) throw new TypeError(advice)
  const unknown = Object.keys(given as object).find((key) => !known.includes(key))
  if (unknown !== undefined) throw new TypeError(`Unknown key "${unknown}". ${advice}`)
}

/** False for a list, a Map and the like, whose contents `Object.keys` would miss. */
export function isKeyed(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]'
}
