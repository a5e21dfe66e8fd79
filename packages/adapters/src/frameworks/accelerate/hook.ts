/** Changes one object of a user's, and no prototype. */

/** Registered, so that two copies of this package do not both take one object. */
const SEEN = Symbol.for('trieway.accelerated')

export function isSeen(target: object): boolean {
  return Object.hasOwn(target, SEEN)
}

/** Tells whether this is the first time. A frozen object cannot be marked, or changed at all. */
export function markSeen(target: object): boolean {
  return !isSeen(target) && Reflect.defineProperty(target, SEEN, {})
}

// biome-ignore lint/suspicious/noExplicitAny: a method of any signature
type Method = (...given: any[]) => unknown

/** Puts a method in front of an object's. An inherited one is read at each call, since tracers patch it. */
export function wrap<Key extends string, Target extends Record<Key, Method>>(
  target: Target,
  key: Key,
  around: (original: Target[Key], self: Target, given: Parameters<Target[Key]>) => unknown,
): void {
  const own = Object.hasOwn(target, key) ? target[key] : undefined
  function value(this: Target, ...given: Parameters<Target[Key]>): unknown {
    return around(own ?? Object.getPrototypeOf(target)[key], this, given)
  }
  // A tracer's stand-in has setters that lead to the real object.
  if (!Reflect.defineProperty(target, key, { configurable: true, writable: true, value }))
    Reflect.set(target, key, value)
}

const warned = new WeakSet<object>()

export function warnOfVersion(target: object, framework: string, known: string): void {
  if (warned.has(target)) return
  warned.add(target)
  console.warn(`Trieway: accelerate() knows ${framework} ${known}. This one is left as it was.`)
}

/** Shown with `NODE_DEBUG=trieway`. */
export function debug(message: string): void {
  process.getBuiltinModule?.('node:util').debuglog('trieway')('%s', message)
}

export function hasMethods(given: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof Object(given)[name] === 'function')
}
