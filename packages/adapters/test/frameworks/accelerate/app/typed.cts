import express = require('express')
import adapter = require('@trieway/adapters/express')
import koa = require('@trieway/adapters/koa')

export const app: express.Express = adapter.accelerate(express())
// @ts-expect-error It is no Koa router.
koa.accelerate(app)
