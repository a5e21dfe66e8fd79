type Fields = Record<string, unknown>

export interface CheckedBody {
  value: unknown
  /** What the client sent, if that was an object. */
  sent: Fields
  /** The keys that the client sent, and those listed as `derived`. Any other holds a default. */
  named: readonly string[]
  /** Whether the validator says which are `derived`. */
  derives: boolean
  /** What the schema makes of another input, if it takes it. */
  recheck(input: Fields): Promise<Fields | undefined>
}

/** What the last validator to pass a request made of its body. A resource writes this, if it is there. By the request's exchange. */
export const checkedBodies: WeakMap<object, CheckedBody> = new WeakMap()

/** For each result of `fromMongoose`, its fields as they were before Mongoose's setters ran. */
export const beforeSetters: WeakMap<object, Fields> = new WeakMap()
