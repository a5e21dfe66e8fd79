/** A store writes through `load`, or through `update` and `delete`. This makes each of the other. */
import { allOf, equals, type Filter, type Loaded, type Scalar, type Store } from './store.ts'

const derived = new WeakSet<object>()

export function writesThrough(
  load: Required<Store>['load'],
): Pick<Store, 'load' | 'update' | 'delete'> {
  const update: Store['update'] = async (where, values, select) =>
    (await load(where, select))?.update(values, [], select)
  const remove: Store['delete'] = async (where) =>
    (await (await load(where, []))?.delete([])) ?? false
  derived.add(update).add(remove)
  return { load, update, delete: remove }
}

export async function loadRow(
  store: Store,
  where: Filter,
  select: readonly string[],
): Promise<Loaded | undefined> {
  // A wrapper's own `update` or `delete` may hold a rule, and must not be bypassed.
  if (store.load && derived.has(store.update) && derived.has(store.delete))
    return store.load(where, select)

  const sort = [{ field: store.primaryKey, descending: false }]
  const [row] = await store.find({
    where,
    select: [...new Set([store.primaryKey, ...select])],
    sort,
    offset: 0,
    limit: 1,
  })
  if (!row) return undefined
  const still = (unchanged: readonly string[]): Filter => {
    // No filter tests a JSON field.
    const names = [store.primaryKey, ...unchanged].filter(
      (name) => store.fields.get(name)?.type !== 'json',
    )
    return allOf(where, ...names.map((name) => equals(name, row[name] as Scalar | null)))
  }
  return {
    row,
    update: (values, unchanged, shown) => store.update(still(unchanged), values, shown),
    delete: (unchanged) => store.delete(still(unchanged)),
  }
}
