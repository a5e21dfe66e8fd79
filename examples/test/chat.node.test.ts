import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIMES } from '../../packages/bench/src/measure/runtimes.ts'
import { inChromium, newPage } from '../../test/support/chromium.ts'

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

test.run()
