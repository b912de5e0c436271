import { printParseErrorCode, visit } from 'jsonc-parser'
import { type Contents, type Datum, depthLimit, type Reader, type Table, tooDeep, Unreadable } from '../datum.js'

/** Reads JSON, with comments and trailing commas. */
export const readJson: Reader = (text) => {
  const top: Array<Datum> = []
  const open: Array<Array<Datum> | Table> = [top]
  const repeats: Array<NonNullable<Contents['repeats']>[number]> = []
  let key = ''
  const add = (datum: Datum): void => {
    const parent = open.at(-1)
    if (parent instanceof Map) parent.set(key, datum)
    else parent?.push(datum)
  }
  const begin = (container: Array<Datum> | Table, line: number): void => {
    if (open.length > depthLimit) throw new Unreadable(tooDeep, line + 1)
    add(container)
    open.push(container)
  }
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(new Map(), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name, _offset, _length, line, _column, pathOf) => {
        if ((open.at(-1) as Table).has(name)) repeats.push({ key: [...pathOf(), name].map(String), line: line + 1 })
        key = name
      },
      onLiteralValue: (value, offset, length) =>
        add(value === null || typeof value === 'string' ? value : { text: text.slice(offset, offset + length) }),
      onError: (code, _offset, _length, line) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
        throw new Unreadable(`invalid JSON: ${cause.toLowerCase()}`, line + 1)
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  )
  return { top: top[0] ?? null, repeats }
}
