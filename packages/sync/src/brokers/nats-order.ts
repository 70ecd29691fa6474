// NATS keeps each publisher's order and no other, even on one server. So for one order of all events, one
// instance leads: the others hand it their batches, and it publishes them.
import { randomBytes } from 'node:crypto'
import type { Untyped } from '@rachis/adapter-commons/kit'

const ANSWER_MS = 5000
const CLAIM_MS = 1000
const LENGTH_BYTES = 4

/** Joins messages, each behind its length, into as few parcels as the server's limit allows. */
function pack(messages: readonly Buffer[], limit: number): Buffer[] {
  const parcels: Buffer[][] = [[]]
  let size = 0
  for (const message of messages) {
    const bytes = LENGTH_BYTES + message.length
    if (bytes > limit) throw new Error("The event is larger than the server's max_payload")
    if (size + bytes > limit) parcels.push([])
    size = size + bytes > limit ? bytes : size + bytes
    const length = Buffer.alloc(LENGTH_BYTES)
    length.writeUInt32BE(message.length)
    parcels.at(-1)!.push(length, message)
  }
  return parcels.map((parts) => Buffer.concat(parts))
}

function* unpack(parcel: Buffer): Generator<Buffer> {
  for (let at = 0; at + LENGTH_BYTES <= parcel.length;) {
    const start = at + LENGTH_BYTES
    at = start + parcel.readUInt32BE(at)
    yield parcel.subarray(start, at)
  }
}

/** Gives a function that publishes through the leader. Whoever finds no leader becomes it. */
export function throughLeader(
  connection: Untyped,
  key: string
): (messages: readonly Buffer[]) => Promise<void> {
  const [parcels, claims] = [`${key}._order`, `${key}._leader`]
  const name = randomBytes(9).toString('hex')
  let term = 0
  let leading: { claim: string; subscription: Untyped } | undefined

  const publish = (parcel: Buffer): void => {
    for (const message of unpack(parcel)) connection.publish(key, message)
  }
  const relay = (error: unknown, request: Untyped): void => {
    if (error || connection.isClosed()) return
    publish(Buffer.from(request.data))
    request.respond()
  }
  const announce = (): void => {
    if (leading && !connection.isClosed()) connection.publish(claims, Buffer.from(leading.claim))
  }
  const lead = (): void => {
    // While two lead, both publish a parcel, and receivers ignore the second copy.
    const subscription: unknown = leading?.subscription ?? connection.subscribe(parcels, { callback: relay })
    leading = { claim: `${String(++term).padStart(12, '0')} ${name}`, subscription }
    announce()
  }
  // Of two leaders, the one with the lower claim steps down.
  const onClaim = (error: unknown, message: Untyped): void => {
    if (error) return
    const claim = Buffer.from(message.data).toString()
    term = Math.max(term, parseInt(claim, 10) || 0)
    if (!leading || claim === leading.claim) return
    if (claim < leading.claim) return claim.endsWith(name) ? undefined : announce()
    leading.subscription.drain().catch(() => undefined)
    leading = undefined
  }
  connection.subscribe(claims, { callback: onClaim })
  // Leaders of two halves of a cluster must find each other when it is whole again.
  const timer = setInterval(announce, CLAIM_MS).unref()
  void connection.closed().then(() => clearInterval(timer))

  const handOver = async (parcel: Buffer): Promise<unknown> =>
    connection.request(parcels, parcel, { timeout: ANSWER_MS })
  return async (messages) => {
    for (const parcel of pack(messages, connection.info?.max_payload ?? Infinity)) {
      await handOver(parcel).catch(async () => {
        lead()
        publish(parcel)
        await connection.flush()
      })
    }
  }
}
