// A NestJS app of a hundred controllers, with its decorators applied by hand.
require('reflect-metadata')
const { Controller, Get, Module, Param, UseGuards } = require('@nestjs/common')
const { NestFactory } = require('@nestjs/core')
const { accelerate } = require('@trieway/adapters/express')

const controllers = Array.from({ length: 100 }, (_, n) => {
  class Things {
    show(id) {
      return { id }
    }
  }
  Param('id')(Things.prototype, 'show', 0)
  Get(':id')(Things.prototype, 'show', Object.getOwnPropertyDescriptor(Things.prototype, 'show'))
  if (n === 50) UseGuards({ canActivate: () => false })(Things)
  Controller(`things${n}`)(Things)
  return Things
})
class App {}
Module({ controllers })(App)

async function main() {
  const app = await NestFactory.create(App, { logger: false })
  const express = accelerate(app.getHttpAdapter().getInstance())
  await app.listen(0, '127.0.0.1')
  const url = await app.getUrl()
  const count = require('./tries.cjs')(express.router.stack[0])
  const [found, guarded, missing] = await Promise.all(
    ['/things99/7', '/things50/7', '/none'].map((path) => fetch(url + path)),
  )
  const pace = count.tries < 30 ? 'quick' : `${count.tries} tries`
  console.log(`${found.status} ${await found.text()} ${guarded.status} ${missing.status} ${pace}`)
  await app.close()
}
main()
