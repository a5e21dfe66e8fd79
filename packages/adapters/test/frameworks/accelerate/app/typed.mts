import { createServer } from 'node:http'
import { Router } from '@koa/router'
import { accelerate, serverOptions } from '@trieway/adapters/express'
import { accelerate as accelerateKoa } from '@trieway/adapters/koa'
import express from 'express'

const app: express.Express = accelerate(express())
accelerate(express.Router()).get('/:id', (req, res) => res.json(req.params.id))
createServer(serverOptions(app), app)
accelerateKoa(new Router()).get('/', (c) => c.path)
// @ts-expect-error It is no Express app.
accelerate(new Map())
// @ts-expect-error It is no Koa router.
accelerateKoa(app)
