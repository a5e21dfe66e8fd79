/** Readers of JSON Schema compile a pattern with the `u` flag, which forbids `[\w-.]` and needless escapes. */
const LOOSE = /(\\[dsw])-|-(?=\\[dsw])|\\([^a-z\d])|\\./gis

/** The same regex in a spelling that compiles so, if there is one. */
export function strictPattern(source: string): string | undefined {
  const respelt = source.replace(LOOSE, (whole, set = '', escaped) => {
    if (escaped) return `\\u${escaped.charCodeAt(0).toString(16).padStart(4, '0')}`
    return whole.endsWith('-') ? `${set}\\x2d` : whole
  })
  return [source, respelt].find(compiles)
}

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'))
  } catch {
    return false
  }
}
