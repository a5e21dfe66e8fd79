// Runs tests in a real Chromium, which can reach nothing but loopback.
import { type Browser, chromium, type Page } from 'playwright-core'
import { test } from 'uvu'
import { findProgram } from './programs.ts'

const TIME_LIMIT_MS = 30_000

const executablePath = findProgram('chromium', 'chromium-browser')

const LOOPBACK_ONLY = [
  '--disable-background-networking',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

let browser: Promise<Browser> | undefined

test.after(async () => {
  await (await browser)?.close()
})

/** A page with cookies of its own. */
export async function newPage(): Promise<Page> {
  browser ??= chromium.launch({ executablePath, headless: true, args: LOOPBACK_ONLY })
  return (await browser).newPage()
}

/** Declares a test that gets a blank page. Without Chromium it is skipped, and says so. */
export function inChromium(name: string, body: (page: Page) => Promise<void>): void {
  if (!executablePath) console.log(`Skipped, since no Chromium is on PATH: ${name}`)
  ;(executablePath ? test : test.skip)(name, async () => {
    const page = await newPage()
    // Closing the page fails whatever waits on it.
    const timer = setTimeout(() => page.close(), TIME_LIMIT_MS)
    try {
      await body(page)
    } finally {
      clearTimeout(timer)
      await page.close()
    }
  })
}
