/** A validator may drop fields from a body, and add others. Neither may make a write less than it seems. */
import { BadRequestError } from '@trieway/core/app'
import { beforeSetters } from '../checked-bodies.ts'
import type { Body } from './body.ts'
import { isSame } from './echoes.ts'
import type { Plan } from './plan.ts'
import type { Row } from './store.ts'

/** The writable fields that were sent, and that a validator has dropped. */
export function droppedFrom({ body, checked }: Body, plan: Plan): Row {
  const isPassedOn = (name: string): boolean =>
    Object.hasOwn(body, name) || (name === plan.store.primaryKey && Object.hasOwn(body, '_id'))
  const sent = Object.entries(checked?.sent ?? {})
  return Object.fromEntries(sent.filter(([name]) => plan.writable.has(name) && !isPassedOn(name)))
}

/** A dropped field that asks for a change to the row is a 400. */
export function refuseLost(dropped: Row, row: Row, plan: Plan): void {
  for (const [name, value] of Object.entries(dropped)) {
    if (plan.visible.includes(name) && isSame(value, row[name] ?? null)) continue
    throw new BadRequestError(`This request cannot set "${name}"`)
  }
}

/**
 * An added field that `isKept` is taken for a default, and is not written. This throws if it is none.
 * `fromMongoose` adds nothing but defaults.
 */
export async function refuseStale(
  { body, checked }: Body,
  row: Row,
  plan: Plan,
  isKept: (name: string) => boolean,
): Promise<void> {
  if (!checked || checked.derives || beforeSetters.has(checked.value as object)) return
  const added = Object.keys(body).filter(
    (name) =>
      body[name] !== undefined &&
      plan.writable.has(name) &&
      isKept(name) &&
      !checked.named.includes(name),
  )
  if (added.length === 0) return
  // A default gives way to a value that is sent, so the schema is offered the stored ones.
  // They are not enumerable, since a strict schema would refuse them, and a loose one copy them.
  const offered = { ...checked.sent }
  const looked = new Set<string>()
  for (const name of added) {
    const get = (): unknown => looked.add(name) && (row[name] ?? undefined)
    Object.defineProperty(offered, name, { get, set() {}, configurable: true })
  }
  const again = await checked.recheck(offered)
  const derived = added.find(
    (name) =>
      !looked.has(name) || ((row[name] ?? null) !== null && isSame(again?.[name], body[name])),
  )
  if (derived === undefined) return
  throw new TypeError(
    `The body's schema makes "${derived}" from other fields, and it would go stale. ` +
      `Write validate(schemas, { derived: ['${derived}'] }), or derived: [] if it is only a default.`,
  )
}
