/** A misspelt key would otherwise be a check that silently never runs. */
export function checkKeys(given: unknown, known: readonly string[], who: string): void {
  const advice = `${who} takes an object with any of: ${known.join(', ')}.`
  if (typeof given !== 'object' || given === null) throw new TypeError(advice)
  const unknown = Object.keys(given).find((key) => !known.includes(key))
  if (unknown !== undefined) throw new TypeError(`Unknown key "${unknown}". ${advice}`)
}
