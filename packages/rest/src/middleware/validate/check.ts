/** Runs a schema. Text cannot say that it is a number or a list of one, so the schema's complaint does. */
import type { Location } from './error.ts'
import { isForm } from './read.ts'
import type { Issue, Result, StandardSchema } from './standard.ts'

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i

export async function check(
  schema: StandardSchema,
  input: unknown,
  location: Location,
): Promise<Result<unknown>> {
  let result = await schema['~standard'].validate(input)
  if (!result.issues || (location === 'body' && !isForm(input))) return result
  // One round makes the lists, and another reads their items.
  for (let round = 0; round < 2; round++) {
    const retyped = result.issues?.filter((issue) => retype(input, issue, location))
    if (!retyped?.length) break
    result = await schema['~standard'].validate(input)
  }
  return result
}

/** Whether it has changed the value that the issue is about. Zod, Valibot and ArkType tell what they `expected`. */
function retype(fields: unknown, issue: Issue, location: Location): boolean {
  const [key, index, ...deeper] = pathOf(issue)
  const holder = Object(index === undefined ? fields : Object(fields)[key])
  const value = holder[index ?? key]
  const isSingle = typeof value === 'string' || value instanceof Blob
  if (!isSingle || deeper.length > 0 || Array.isArray(holder) !== (index !== undefined))
    return false

  const expected = String(Object(issue).expected)
  let typed: unknown
  if (/^(an )?(array|tuple)$/i.test(expected) && index === undefined) {
    const hasCommas = location === 'params' || location === 'headers'
    typed = hasCommas ? String(value).split(/[ \t]*,[ \t]*/) : [value]
  } else if (/^(a )?number$/.test(expected) && NUMBER.test(String(value))) typed = Number(value)
  else if (expected === 'boolean' && (value === 'true' || value === 'false'))
    typed = value === 'true'
  if (typed !== undefined) holder[index ?? key] = typed
  return typed !== undefined
}

export function pathOf({ path = [] }: Issue): string[] {
  return Array.from(path, (part) => String(typeof part === 'object' ? part.key : part))
}
