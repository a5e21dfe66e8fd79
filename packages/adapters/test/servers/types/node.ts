// Compiled and never run.
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import { fromConnect, nodeOf, toListener } from '@trieway/adapters/node'
import { App } from '@trieway/core/app'
import bodyParser from 'body-parser'
import compression from 'compression'
import cors from 'cors'
import helmet from 'helmet'
import morgan from 'morgan'
import serveStatic from 'serve-static'
import serverless from 'serverless-http'

const app = new App<{ user: string }>()
app.use(fromConnect(helmet(), [cors(), compression(), morgan('tiny')]))
app.onNotFound(fromConnect(serveStatic('public')))
app.post('/users/:id', fromConnect(bodyParser.json()), (c) => [c.params.id, nodeOf(c).req.body])
app.get(
  '/users/:id',
  fromConnect((req, res) => res.end(req.baseUrl + req.params.id)),
)
// @ts-expect-error: it takes functions
fromConnect('cors')

http.createServer(toListener(app))
https.createServer({}, toListener(app))
http2.createSecureServer({ allowHTTP1: true }, toListener(app))
serverless(toListener(app))
