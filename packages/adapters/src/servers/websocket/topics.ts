/** Delivers what is published. crossws's own way would go around `send`, and on Bun reach every namespace. */
import type { Peer } from 'crossws'
import type { Published, Sync } from '../sync.ts'

type Publish = Peer['publish']

export function publisher(
  peer: Peer,
  sync: Sync | undefined,
  report: (error: Error) => void,
): Publish {
  return (topic, given, options) => {
    const message = sync && { namespace: peer.namespace, topic, data: serialize(given) }
    for (const other of peer.peers) {
      if (other !== peer && other.topics.has(topic)) other.send(message?.data ?? given, options)
    }
    if (message) sync.publish(message, report)
  }
}

/** For what another server has published. As in crossws, an empty namespace means all. */
export function deliver(
  rooms: Map<string, Set<Peer>>,
  { namespace, topic, data }: Published,
): void {
  for (const room of namespace ? [rooms.get(namespace) ?? []] : rooms.values()) {
    for (const peer of room) if (peer.topics.has(topic)) peer.send(data)
  }
}

/** A driver takes text or bytes, and every server's peers are to get the same. */
function serialize(data: unknown): Published['data'] {
  if (typeof data !== 'object' || data === null) return String(data ?? '')
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
  if (data instanceof ArrayBuffer) return new Uint8Array(data)
  if (data instanceof Blob) throw new TypeError("With sync, publish a Blob's bytes, not the Blob.")
  // A message that a hook was given.
  if ('rawData' in data && 'uint8Array' in data) return serialize(data.rawData)
  return JSON.stringify(data)
}
