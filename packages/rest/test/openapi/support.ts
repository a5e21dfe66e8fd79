import { Validator } from '@seriousme/openapi-schema-validator'
import { toOpenApi } from '@trieway/rest/openapi'
import * as assert from 'uvu/assert'

export const ok = () => 'ok'

/** Every document is validated, and each of its references must lead somewhere. */
export async function describe(app, fields?) {
  const { warn } = console
  const warnings: string[] = []
  console.warn = (line) => warnings.push(line)
  const document = await toOpenApi(app, {
    info: { title: 'Test', version: '1' },
    ...fields,
  }).finally(() => {
    console.warn = warn
  })
  assert.equal(await new Validator().validate(structuredClone(document)), { valid: true })
  const follow = ({ $ref }) =>
    $ref
      .split('/')
      .slice(1)
      .reduce((value, key) => value[key], document)
  for (const [, $ref] of JSON.stringify(document).matchAll(/"\$ref":"(#\/comp[^"]*)"/g))
    assert.ok(follow({ $ref }), $ref)
  return { ...document, document, warnings, follow }
}

export const bodyOf = (operation) => operation.requestBody.content['application/json'].schema
export const replyOf = (operation, status = 200) =>
  operation.responses[status].content['application/json'].schema
export const parameter = (operation, name) => operation.parameters.find((one) => one.name === name)
