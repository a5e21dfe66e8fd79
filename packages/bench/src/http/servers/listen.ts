// Each runtime's own server, with its default settings.
import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { HOSTNAME } from './server.ts'

type Fetch = (request: Request) => Response | Promise<Response>

interface Address {
  port: number
  hostname: string
}

declare const Bun: { serve(options: Address & { fetch: Fetch }): Address }
declare const Deno: {
  serve(options: Address & { onListen(): void }, fetch: Fetch): { addr: Address }
}

export const ON_NODE = !('Bun' in globalThis || 'Deno' in globalThis)

export async function listenOnNode(server: Server): Promise<number> {
  await once(server.listen(0, HOSTNAME), 'listening')
  return (server.address() as AddressInfo).port
}

export function listenOnBunOrDeno(fetch: Fetch): number {
  const address = { port: 0, hostname: HOSTNAME }
  if ('Bun' in globalThis) return Bun.serve({ ...address, fetch }).port
  return Deno.serve({ ...address, onListen() {} }, fetch).addr.port
}
