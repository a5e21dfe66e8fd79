// Methods are any token, so one router can hold CoAP resources and MQTT-style subscriptions:
//   node examples/topics.js
import { Router } from '@trieway/core'

const levels = new Map()
const router = new Router()

// CoAP has verbs that HTTP lacks. A request goes to the best route.
router.add(['GET', 'FETCH'], '/lamps/:id(\\d+)', ({ id }) => `2.05 ${levels.get(id) ?? 'off'}`)
router.add(['PUT', 'iPATCH'], '/lamps/:id(\\d+)', ({ id }, payload) => {
  levels.set(id, payload)
  return '2.04 Changed'
})

function request(verb, path, payload) {
  const match = router.find(verb, path)
  if (match) return match.value(match.params, payload)
  const { status } = router.explainMiss(verb, path)
  return status === 405 ? '4.05 Method Not Allowed' : '4.04 Not Found'
}

// A message goes to every subscription that matches. MQTT's "+" is a parameter, and its "/#" is an
// optional wildcard: these are "home/+/temperature" and "home/#".
router.add('PUBLISH', '/home/:room/temperature', ({ room }, payload) => `${room} is at ${payload}`)
router.add('PUBLISH', '/home{/*rest}', ({ rest = 'home' }) => `logged ${rest}`)

function publish(topic, payload) {
  // The router reads a URL, where "%" and "?" mean something that they do not in a topic.
  const path = `/${topic.split('/').map(encodeURIComponent).join('/')}`
  const results = router.findAll('PUBLISH', path).map(({ value, params }) => value(params, payload))
  return results.join('; ') || 'no subscribers'
}

for (const [verb, path, payload] of [
  ['iPATCH', '/lamps/3', '40%'],
  ['FETCH', '/lamps/3'],
  ['DELETE', '/lamps/3'],
  ['GET', '/lamps/hall'],
]) {
  console.log(`${verb} ${path}: ${request(verb, path, payload)}`)
}

for (const [topic, payload] of [
  ['home/living room/temperature', '21'],
  ['home/door/open?', 'yes'],
  ['home', 'awake'],
  ['garden/rain', '2'],
]) {
  console.log(`PUBLISH ${topic}: ${publish(topic, payload)}`)
}
