import { defineError, errorFromStatus, HttpError, NotFoundError } from '@trieway/core/app'
import createError from 'http-errors'
import restifyErrors from 'restify-errors'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../../../adapters/test/support/wire.ts'

const OutOfStockError = defineError(409, 'OutOfStock', 'None left')

test(
  'a client is told the status, code and message, and the log the rest',
  served(async ({ app, url, errors }) => {
    const hidden = ['InternalServerError', 'Internal Server Error']
    const rows = [
      [new NotFoundError('No such user'), 404, ['NotFound', 'No such user'], false],
      [new OutOfStockError(), 409, ['OutOfStock', 'None left'], false],
      [
        new OutOfStockError('Sorry', { info: { sku: 'secret' } }),
        409,
        ['OutOfStock', 'Sorry'],
        true,
      ],
      [
        errorFromStatus(503, 'Back soon', { cause: new Error('secret') }),
        503,
        ['ServiceUnavailable', 'Back soon'],
        true,
      ],
      [createError(403, 'Not yours'), 403, ['Forbidden', 'Not yours'], false],
      [createError(404, 'secret', { expose: false }), 404, ['NotFound', 'Not Found'], false],
      [createError(502, 'secret'), 502, ['BadGateway', 'Bad Gateway'], true],
      [
        new restifyErrors.InvalidArgumentError(new Error('secret'), 'Bad id'),
        409,
        ['InvalidArgument', 'Bad id'],
        false,
      ],
      [new restifyErrors.InternalServerError('secret'), 500, hidden, true],
      [Object.assign(new Error('secret'), { statusCode: 200 }), 500, hidden, true],
      [Object.assign(new Error('secret'), { status: 401 }), 500, hidden, true],
      [
        Object.assign(new Error('secret'), { statusCode: 401 }),
        401,
        ['Unauthorized', 'Unauthorized'],
        false,
      ],
      [
        { statusCode: 400, message: 'secret', body: { code: 'secret' } },
        400,
        ['BadRequest', 'Bad Request'],
        false,
      ],
      [new restifyErrors.NotFoundError('No page'), 404, ['NotFound', 'No page'], false],
      ['secret', 500, hidden, true],
      [undefined, 500, hidden, true],
    ]
    app.get('/:row', (c) => Promise.reject(rows[c.params.row][0]))
    for (const [row, [error, expected, [code, message], isLogged]] of rows.entries()) {
      const { status, body } = await ask(url, `GET /${row}`)
      assert.equal([status, JSON.parse(body)], [expected, { code, message }])
      assert.equal(errors.splice(0), isLogged ? [error] : [], body)
    }
  }),
)

test('named errors are classes of HttpError', () => {
  assert.instance(errorFromStatus(404), NotFoundError)
  assert.instance(new OutOfStockError(), HttpError)
  assert.equal(
    [OutOfStockError.name, new OutOfStockError().name],
    ['OutOfStockError', 'OutOfStockError'],
  )
  assert.throws(() => defineError(200, 'Fine'), /400 to 599/)
  assert.throws(() => new NotFoundError('No', { header: {} }), /Unknown option "header"/)
  assert.throws(() => errorFromStatus(302), /400 to 599/)
})

test(
  'an error keeps the headers of middleware, but not those of the lost body',
  served(async ({ app, url }) => {
    app.get('/', (c) => {
      for (const name of ['content-type', 'content-encoding', 'cache-control', 'x-request-id'])
        c.setHeader(name, 'set')
      throw createError(401, { headers: { 'www-authenticate': 'Basic' } })
    })
    const { headers } = await ask(url, 'GET /')
    const names = [
      'content-type',
      'content-encoding',
      'cache-control',
      'x-request-id',
      'www-authenticate',
    ]
    assert.equal(
      names.map((name) => headers.get(name)),
      ['application/json', null, null, 'set', 'Basic'],
    )
  }),
)

test(
  'onError may answer, set the status, or give another error',
  served(async ({ app, url, errors }) => {
    app.get('/:how', (c) => Promise.reject(c.params.how))
    app.onError(async (error, c) => {
      if (error === 'map') return new NotFoundError()
      if (error === 'status') c.status = 422
      return `sorry ${c.status}`
    })
    const rows = {
      map: [404, '{"code":"NotFound","message":"Not Found"}'],
      status: [422, 'sorry 422'],
      plain: [500, 'sorry 500'],
    }
    for (const [how, expected] of Object.entries(rows)) {
      const { status, body } = await ask(url, `GET /${how}`)
      assert.equal([status, body], expected)
    }
    assert.equal(errors, ['plain'])
  }),
)

test(
  'an error handler that fails gives one plain 500',
  served(async ({ app, url, errors }) => {
    let calls = 0
    app.get('/:how', (c) => Promise.reject(new NotFoundError(c.params.how)))
    app.onError((error) => {
      calls++
      if (error.message === 'throws') throw new HttpError(400, 'secret')
      return 1n
    })
    for (const how of ['throws', 'unsendable']) {
      const { status, body } = await ask(url, `GET /${how}`)
      assert.equal([status, JSON.parse(body).message], [500, 'Internal Server Error'])
    }
    assert.equal([calls, errors.length], [2, 4])
  }),
)

test(
  'only the error that is sent gives its headers, once, and is logged too',
  served(async ({ app, url, errors }) => {
    const hiding = new NotFoundError(undefined, { info: { why: 'hidden' } })
    const answers = { hide: hiding, page: 'Sign in', usual: undefined }
    app.get('/:how', () => new HttpError(401, 'No', { headers: { 'set-cookie': 'a=1' } }))
    app.onError((_, c) => answers[c.params.how])
    for (const [how, cookies] of [
      ['hide', []],
      ['page', ['a=1']],
      ['usual', ['a=1']],
    ]) {
      assert.equal((await ask(url, `GET /${how}`)).headers.getSetCookie(), cookies, how)
    }
    assert.equal(errors, [hiding])
  }),
)

test.run()
