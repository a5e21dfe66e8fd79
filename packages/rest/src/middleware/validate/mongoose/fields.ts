/** A document's type, narrowed by dotted paths that pass through arrays. */
type Under<Paths, Key> = Paths extends `${Key & string}.${infer Rest}` ? Rest : never
type Head<Paths> = Paths extends `${infer First}.${string}` ? First : Paths

export type Picked<T, Paths> = T extends readonly (infer Item)[]
  ? Picked<Item, Paths>[]
  : T extends object
    ? {
        [K in keyof T as K extends Head<Paths> ? K : never]: K extends Paths
          ? T[K]
          : Picked<T[K], Under<Paths, K>>
      }
    : T

export type Omitted<T, Paths> = [Paths] extends [never]
  ? T
  : T extends readonly (infer Item)[]
    ? Omitted<Item, Paths>[]
    : T extends object
      ? { [K in keyof T as K extends Paths ? never : K]: Omitted<T[K], Under<Paths, K>> }
      : T

type Managed = '_id' | '__v' | 'createdAt' | 'updatedAt'

/** The type cannot tell whether Mongoose fills these in, which would leave them out. */
export type Unmanaged<T> = Omit<T, Managed> & Partial<Pick<T, Managed & keyof T>>
