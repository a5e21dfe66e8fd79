import { execFileSync } from 'node:child_process'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIMES } from '../../packages/bench/src/measure/runtimes.ts'

const EXPECTED = [
  'iPATCH /lamps/3: 2.04 Changed',
  'FETCH /lamps/3: 2.05 40%',
  'DELETE /lamps/3: 4.05 Method Not Allowed',
  'GET /lamps/hall: 4.04 Not Found',
  'PUBLISH home/living room/temperature: living room is at 21; logged living room/temperature',
  'PUBLISH home/door/open?: logged door/open?',
  'PUBLISH home: logged home',
  'PUBLISH garden/rain: no subscribers',
]

for (const { name, command, flags } of RUNTIMES) {
  test(`one router serves CoAP verbs and MQTT-style topics (${name})`, () => {
    const options = { encoding: 'utf8', timeout: 60_000 } as const
    const output = execFileSync(command, [...flags, 'examples/topics.js'], options)
    assert.equal(output.trim().split('\n'), EXPECTED)
  })
}

test.run()
