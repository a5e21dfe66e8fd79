export interface CheckedBody {
  value: unknown
  sent: readonly string[]
  /** The keys that the client sent, and those listed as `derived`. Any other holds a default. */
  named: readonly string[]
  /** Whether the validator lists any as `derived`. */
  derives: boolean
}

/** What the last validator to pass a request made of its body. A resource writes this, if it is there. By the request's exchange. */
export const checkedBodies: WeakMap<object, CheckedBody> = new WeakMap()
