import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import type { Body } from '../model/host.js'
import { sizeLimit, tooLarge } from '../model/limits.js'

/** A file's text without its byte-order mark. `guessed` means that it was taken for Windows-1252. */
interface FileText {
  readonly text: string
  readonly guessed: boolean
}

const decode = (encoding: string, bytes: Uint8Array): string | undefined => {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

// Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which has control characters there.
const windowsCharacters = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const decodeWindows = (bytes: Uint8Array): string | undefined =>
  decode('windows-1252', bytes)?.replace(/[\x80-\x9f]/g, (control) =>
    windowsCharacters.charAt(control.charCodeAt(0) - 0x80),
  )

/**
 * The encoding that the first bytes give away: by a byte-order mark, or in UTF-16 by the zero byte that is half of an
 * ASCII character.
 */
const markedEncoding = ([first, second, third]: Uint8Array): string | undefined => {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8' : undefined
}

/**
 * Whether a UTF-16 file ends with a setting in 8-bit text, as when another shell has appended one with `>>`. That part
 * would decode as Chinese characters. The test looks at what follows the last zero byte, which belongs to a line end:
 * in real UTF-16, that is never all ASCII with a `=` or `:` in it.
 */
const endsInAscii = (bytes: Uint8Array): boolean => {
  const end = bytes.lastIndexOf(0) + 1
  const tail = bytes.subarray(end)
  const isAfterLine = bytes[end - 2] === 10 || bytes[end] === 10
  return isAfterLine && tail.every((byte) => byte < 0x80) && /^\s*[\w"#[].*[=:]/s.test(decode('UTF-8', tail) ?? '')
}

/**
 * The text of a body in the charset that its type declares. Many servers declare one whatever the file holds, so there is
 * none if the bytes are UTF-8 or do not fit, or for Windows-1252, which has to be guessed with a warning.
 */
const decodeDeclared = (bytes: Body, isUtf8: boolean): string | undefined => {
  const label = /charset="?([\w:-]+)/i.exec(bytes.type ?? '')?.[1]
  // ISO-2022-JP has only seven bits, so it always passes for UTF-8.
  const text = label && (!isUtf8 || /2022/.test(label)) ? decode(label, bytes) : undefined
  // Control characters give away a Windows code page that goes under the name of an ISO one.
  return text && !/[\x80-\x9f]/.test(text) && !/1252/.test(new TextDecoder(label).encoding) ? text : undefined
}

/** The text of a file, or why it has none. */
export const decodeContent = (content: string | Uint8Array): Either<string, FileText> => {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content))
    return E.left('its content is neither text nor bytes')
  if (content.length > sizeLimit) return E.left(tooLarge)
  const marked = typeof content === 'string' ? undefined : markedEncoding(content)
  const unicode = typeof content === 'string' ? content : decode(marked ?? 'UTF-8', content)
  const exact = marked ? unicode : (decodeDeclared(content as Body, unicode !== undefined) ?? unicode)
  const text = marked ? exact : (exact ?? decodeWindows(content as Uint8Array))
  if (text === undefined) return E.left(`it is not valid ${marked ?? 'UTF-8'}; save it as UTF-8`)
  if (text.includes('\0') || (marked?.startsWith('UTF-16') && endsInAscii(content as Uint8Array)))
    return E.left('it is binary, UTF-32 or a mix of encodings; save it as UTF-8')
  return E.right({ text: text.replace(/^\ufeff+/, ''), guessed: exact === undefined })
}
