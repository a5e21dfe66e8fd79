import type { AnyContext } from './validate/read.ts'

/** What the last validator to pass a request made of its body. A resource writes this, if it is there. */
export const checkedBodies: WeakMap<AnyContext, unknown> = new WeakMap()
