/** OpenAPI ignores a parameter named Authorization. What a validator asks of it is a security requirement. */
import type { Operation } from './operation.ts'
import type { Json } from './schemas.ts'

/** Adds the scheme to `schemes`. A requirement of the user's, on the operation or in `inherited`, stands. */
export function withSecurity(operation: Operation, schemes: Json, inherited: unknown): Operation {
  const header = operation.parameters?.find(
    (one) => one.in === 'header' && /^authorization$/i.test(String(one.name)),
  )
  if (!header) return operation
  const parameters = operation.parameters?.filter((one) => one !== header)
  if (operation.security ?? inherited) return { ...operation, parameters }
  const word = /^\^(Bearer|Basic)\b/.exec(Object(header.schema).pattern)?.[1]
  const name = word ?? 'Authorization'
  schemes[name] ??= word
    ? { type: 'http', scheme: word.toLowerCase() }
    : { type: 'apiKey', in: 'header', name }
  return { ...operation, parameters, security: [{ [name]: [] }, ...(header.required ? [] : [{}])] }
}
