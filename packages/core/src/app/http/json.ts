/** JSON that holds all of its value, or an error. */

/** Names the class of a built-in, whichever realm or package has made it. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** As `JSON.stringify`, but it throws for what that would lose, such as a `Set` or a promise. */
export function toJson(value: unknown): string {
  const text: string | undefined = JSON.stringify(value)
  // JSON would show only the insides of a stream.
  if (text === undefined || typeof (value as { pipe?: unknown } | null)?.pipe === 'function')
    refuse(value)
  if (text.includes('{}')) checkEmptyObjects(value as object, '')
  return text
}

/** A Map, a Set, a RegExp, an iterator and a promise all come out as `{}`. */
function checkEmptyObjects(given: object, key: string): void {
  const { toJSON } = given as { toJSON?: unknown }
  const value = typeof toJSON === 'function' ? toJSON.call(given, key) : given
  if (typeof value !== 'object' || value === null) return
  for (const key in value) {
    const item: unknown = value[key]
    if (typeof item !== 'object' || item === null) continue
    // In a for-in, V8 answers this without a call, unlike Object.hasOwn.
    // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
    if (Object.prototype.hasOwnProperty.call(value, key)) checkEmptyObjects(item, key)
  }
  const isPlain = value.constructor === Object && value[Symbol.toStringTag] === undefined
  if (isPlain || Object.keys(value).length > 0) return
  if (kindOf(value) !== 'Object' && JSON.stringify(value) === '{}') refuse(value)
}

function refuse(value: unknown): never {
  throw new TypeError(`A ${kindOf(value)} has no JSON form. Send plain data.`)
}
