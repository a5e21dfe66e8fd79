import { toJson } from '@trieway/core/adapter'

export type Message = string | Uint8Array

/** What a value is sent as: by `send` and by `publish`, on every runtime, and to other servers. */
export function toMessage(value: unknown): Message {
  if (typeof value === 'string') return value
  if (Object(value) !== value) return String(value ?? '')
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (value instanceof Blob) throw new TypeError("Send a Blob's bytes, from its arrayBuffer().")
  // A message that a hook was given.
  const { rawData, uint8Array } = value as Record<string, unknown>
  return typeof uint8Array === 'function' ? toMessage(rawData) : toJson(value)
}
