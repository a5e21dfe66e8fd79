// Runs those of find-my-way's test files that are named as arguments, with the drop-in in its place.
const assert = require('node:assert/strict')
const Module = require('node:module')
const { basename } = require('node:path')
const nodeTest = require('node:test')
const LEFT_OUT = require('./upstream-left-out.json')

const files = process.argv.slice(2)
const original = require.resolve('find-my-way')
const ours = require.resolve('@trieway/adapters/find-my-way')

const substitutes = {
  '../lib/strategies/accept-host': require(ours)().constrainer.strategies.host,
  rfdc: require('rfdc'),
  // Only a test that is left out calls it.
  proxyquire: null,
}

function withoutLeftOut(file) {
  const leftOut = LEFT_OUT[basename(file)] ?? {}
  const test = (name, ...rest) =>
    Object.hasOwn(leftOut, name) ? nodeTest.skip(name) : nodeTest.test(name, ...rest)
  return { ...nodeTest, test }
}

const load = Module._load
Module._load = function (request, parent, ...rest) {
  if (files.includes(parent?.filename)) {
    if (request === 'node:test') return withoutLeftOut(parent.filename)
    if (Object.hasOwn(substitutes, request)) return substitutes[request]
    if (Module._resolveFilename(request, parent) === original) return require(ours)
  }
  return load.call(this, request, parent, ...rest)
}

for (const file of files) require(file)

process.on('exit', () => {
  assert.ok(ours in require.cache, 'No test loaded the drop-in.')
  assert.ok(!(original in require.cache), 'A test loaded the real find-my-way.')
})
