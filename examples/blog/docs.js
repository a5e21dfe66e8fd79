// The blog's OpenAPI document, and Swagger UI for it from this server's own files.
import { readFile } from 'node:fs/promises'
import { toOpenApi } from '@trieway/rest/openapi'

const HIDDEN = { meta: { openapi: false } }
const ASSETS = { 'swagger-ui.css': 'text/css', 'swagger-ui-bundle.js': 'text/javascript' }

const PAGE = `<!doctype html>
<title>Blog API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="docs"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#docs', validatorUrl: null })</script>`

export function addDocs(app) {
  let document
  app.get('/openapi.json', HIDDEN, () => {
    document ??= toOpenApi(app, { info: { title: 'Blog', version: '2.0.0' } })
    return document
  })
  app.get('/docs', HIDDEN, (c) => {
    c.setHeader('content-type', 'text/html; charset=utf-8')
    return PAGE
  })
  app.get('/docs/:file', { ...HIDDEN, where: { file: Object.keys(ASSETS) } }, (c) => {
    c.setHeader('content-type', `${ASSETS[c.params.file]}; charset=utf-8`)
    return readFile(new URL(import.meta.resolve(`swagger-ui-dist/${c.params.file}`)))
  })
}
