import { value } from 'clip-ts'
import { type Either, left, right } from 'fp-ts/lib/Either.js'

/** An IPv4 address as one number, so that addresses compare and sort as they should. */
export type Ip = number

const readIp = (word: string): Either<string, Ip> => {
  const parts = word.split('.')
  if (parts.length !== 4 || !parts.every((part) => /^\d+$/.test(part))) return left('write it like 192.0.2.1')
  // Some tools read 010 as eight and others as ten.
  if (parts.some((part) => /^0\d/.test(part))) return left('leave out leading zeros')
  const bytes = parts.map(Number)
  if (bytes.some((byte) => byte > 255)) return left('each number is at most 255')
  return right(bytes.reduce((sum, byte) => sum * 256 + byte))
}

/** The dotted spelling of an address. */
export const showIp = (address: Ip): string => [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.')

/** Reads a dotted IPv4 address. */
export const ip = value.custom('ip', readIp, showIp)
