import { Buffer } from 'node:buffer'
import { generateKeyPairSync, sign } from 'node:crypto'

/** A self-signed X.509 certificate, written out in DER, with its key. */
export function selfSigned() {
  const der = (tag: number, ...parts: Buffer[]) => {
    const content = Buffer.concat(parts)
    const { length } = content
    const size =
      length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length]
    return Buffer.concat([Buffer.from([tag, ...size]), content])
  }
  const [INTEGER, BITS, OID, UTF8, TIME, SEQUENCE, SET] = [2, 3, 6, 12, 24, 48, 49]
  const ecdsaWithSha256 = der(SEQUENCE, der(OID, Buffer.from('2a8648ce3d040302', 'hex')))
  const commonName = der(OID, Buffer.from('550403', 'hex'))
  const name = der(
    SEQUENCE,
    der(SET, der(SEQUENCE, commonName, der(UTF8, Buffer.from('localhost')))),
  )
  const validity = ['20000101000000Z', '99991231235959Z'].map((at) => der(TIME, Buffer.from(at)))

  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const spki = publicKey.export({ type: 'spki', format: 'der' })
  const serial = der(INTEGER, Buffer.of(1))
  const version3 = der(0xa0, der(INTEGER, Buffer.of(2)))
  const signed = der(
    SEQUENCE,
    version3,
    serial,
    ecdsaWithSha256,
    name,
    der(SEQUENCE, ...validity),
    name,
    spki,
  )
  const signature = der(BITS, Buffer.of(0), sign('sha256', signed, privateKey))
  const text = der(SEQUENCE, signed, ecdsaWithSha256, signature).toString('base64')
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: `-----BEGIN CERTIFICATE-----\n${text.replace(/.{64}(?=.)/g, '$&\n')}\n-----END CERTIFICATE-----\n`,
  }
}
