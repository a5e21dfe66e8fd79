/** A misspelt key would otherwise be a check that silently never runs. */
export function checkKeys(given: unknown, known: readonly string[], who: string): void {
  const advice = `${who} takes an object with any of: ${known.join(', ')}.`
  // `Object.keys` would miss the contents of a list, a Map and the like.
  if (Object.prototype.toString.call(given) !== '[object Object]') throw new TypeError(advice)
  const unknown = Object.keys(given as object).find((key) => !known.includes(key))
  if (unknown !== undefined) throw new TypeError(`Unknown key "${unknown}". ${advice}`)
}
