// Nushell passes words with their quotes. They are removed here, because a later release could not mend a script that
// is already installed.

const quotes = /^r(#+)'(.*?)(?:'\1$|$)|(['`])(.*?)(?:\3|$)|"((?:\\.?|[^"\\])*)"?/gs

const controls: Readonly<Record<string, string>> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' }

const unescaped = (text: string): string =>
  text.replace(
    /\\(?:u\{((?:10|0?[\da-fA-F])?[\da-fA-F]{1,4})\}|(.?))/gs,
    (_, code: string | undefined, sign: string) =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : (controls[sign] ?? sign),
  )

/** A word without its quotes, the last of which may still be open. Escapes count only between double quotes. */
export const unquote = (word: string): string =>
  word.replace(
    quotes,
    (_, _hashes, raw: string | undefined, _quote, plain: string | undefined, double: string) =>
      raw ?? plain ?? unescaped(double),
  )
