// Prints what OpenTelemetry and a route lister make of an app. With the argument "ours" it is accelerated.
const sdk = require('@opentelemetry/sdk-trace-node')
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express')
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')

const exporter = new sdk.InMemorySpanExporter()
new sdk.NodeTracerProvider({ spanProcessors: [new sdk.SimpleSpanProcessor(exporter)] }).register()
new HttpInstrumentation().enable()
new ExpressInstrumentation().enable()

const http = require('node:http')
const express = require('express')
const { accelerate } = require('@trieway/adapters/express')

const speedUp = process.argv[2] === 'ours' ? accelerate : (app) => app
function withRoutes(router) {
  for (let n = 0; n < 100; n++) router.get(`/users${n}/:id`, (req, res) => res.end(req.params.id))
  return router
}
const api = withRoutes(express.Router())
const app = speedUp(express()).use(express.json()).use('/api', api)
const count = require('./tries.cjs')(api.stack[0])

const server = app.listen(0, '127.0.0.1', () => {
  const target = { host: '127.0.0.1', port: server.address().port, path: '/api/users99/7' }
  http.get({ ...target, agent: false }, (reply) =>
    reply.resume().on('end', () => server.close(report)),
  )
})

function report() {
  const spans = exporter
    .getFinishedSpans()
    .map(({ name }) => name)
    .sort()
  // The lister knows only Express 4.
  const old = speedUp(withRoutes(require('express-4')()))
  old._router({ url: '/', method: 'GET' }, { setHeader() {} }, () => {})
  const listed = require('express-list-endpoints')(old).length
  console.log(JSON.stringify({ spans, listed, ...count }))
}
