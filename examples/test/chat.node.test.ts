import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIMES } from '../../packages/bench/src/measure/runtimes.ts'
import { inChromium, newPage } from '../../test/support/chromium.ts'
import { freePort, hasPrograms, startNginx, startValkey } from '../../test/support/programs.ts'

async function signIn(page, url, name) {
  await page.goto(url)
  await page.getByLabel('Your name').fill(name)
  await page.getByRole('button').click()
  await page.getByText(`${name} has arrived`).waitFor()
}

for (const { name, command, flags } of RUNTIMES) {
  inChromium(
    `on ${name}, two people sign in, see each other arrive, talk and leave`,
    async (first) => {
      const child = spawn(command, [...flags, 'examples/chat/main.js'], {
        env: { ...process.env, PORT: '0' },
      })
      const second = await newPage()
      try {
        const [url] = /http\S+/.exec((await once(child.stdout, 'data'))[0])
        await signIn(first, url, 'Guest')
        await signIn(second, url, '<b>Gäst</b>')
        await second.getByLabel('Message').fill('<i>Hello</i>')
        await second.getByLabel('Message').press('Enter')
        await first.getByText('Hello').waitFor()
        assert.equal(await first.getByRole('listitem').allTextContents(), [
          'Guest has arrived',
          '<b>Gäst</b> has arrived',
          '<b>Gäst</b>: <i>Hello</i>',
        ])
        await first.getByText('Sign out').click()
        await first.getByLabel('Your name').waitFor()
        await first.goto(`${url}/rooms/lobby`)
        assert.is(first.url(), `${url}/sign-in`)
      } finally {
        await second.close()
        child.kill('SIGKILL')
      }
    },
  )
}

const BEHIND_NGINX =
  "two processes behind the production guide's nginx are one chat, through a deploy"

async function talk(from, to, text) {
  await from.getByLabel('Message').fill(text)
  await from.getByLabel('Message').press('Enter')
  await to.getByText(text).waitFor()
}

if (!hasPrograms(BEHIND_NGINX, 'nginx', 'valkey-server')) test.skip(BEHIND_NGINX, () => {})
else {
  inChromium(BEHIND_NGINX, async (first) => {
    const [valkeyPort, front] = [await freePort(), await freePort()]
    const stops = [await startValkey(valkeyPort)]
    const env = {
      ...process.env,
      PORT: '0',
      PROXIES: '1',
      VALKEY_URL: `redis://127.0.0.1:${valkeyPort}`,
    }
    const children = [1, 2].map(() => spawn(process.execPath, ['examples/chat/main.js'], { env }))
    const [second, third] = [await newPage(), await newPage()]
    try {
      const lines = await Promise.all(children.map(({ stdout }) => once(stdout, 'data')))
      const [one, two] = lines.map(([line]) => /http:\/\/(\S+)/.exec(line)[1])
      const [, config] = /```nginx\n(.*?)```/s.exec(
        readFileSync('docs/guides/production.md', 'utf8'),
      )
      const local = config.replace('127.0.0.1:3001', one).replace('127.0.0.1:3002', two)
      stops.push(await startNginx(front, local.replace('listen 80', `listen 127.0.0.1:${front}`)))

      // nginx picks a process for the first, so the others go straight to one each.
      await signIn(first, `http://127.0.0.1:${front}`, 'Ada')
      await signIn(second, `http://${one}`, 'Bob')
      await signIn(third, `http://${two}`, 'Cy')
      await talk(second, first, 'from one')
      await talk(third, first, 'from two')
      await talk(first, second, 'to both')
      await third.getByText('to both').waitFor()
      assert.equal(await first.getByRole('listitem').allTextContents(), [
        'Ada has arrived',
        'Bob has arrived',
        'Cy has arrived',
        'Bob: from one',
        'Cy: from two',
        'Ada: to both',
      ])

      children[0].kill('SIGTERM')
      assert.equal(await once(children[0], 'exit'), [0, null])
      await talk(first, third, 'still here')
    } finally {
      await Promise.all([second.close(), third.close()])
      for (const child of children) child.kill('SIGKILL')
      for (const stop of stops) await stop()
    }
  })
}

test.run()
