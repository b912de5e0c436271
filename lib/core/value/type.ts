// The real io-ts builds codecs as it loads and imports much of fp-ts, none of which a bundler can drop. Codecs are
// structural, so this class, which has the same members, serves as one. The compiler checks the types of the members,
// and a spec checks their behaviour.
import type * as t from 'io-ts'

/** An io-ts codec from and to a word, but for `pipe`, which `codec` adds. */
export class Type<A> implements Omit<t.Type<A, string, string>, 'pipe'> {
  declare readonly _A: A
  declare readonly _O: string
  declare readonly _I: string
  declare readonly name: string
  declare readonly is: t.Is<A>
  declare readonly validate: t.Validate<string, A>
  declare readonly encode: t.Encode<A, string>

  constructor(name: string, is: t.Is<A>, validate: t.Validate<string, A>, encode: t.Encode<A, string>) {
    this.name = name
    this.is = is
    this.validate = validate
    this.encode = encode
    this.decode = this.decode.bind(this)
  }

  decode(input: string): t.Validation<A> {
    return this.validate(input, [{ key: '', type: this, actual: input }])
  }

  asDecoder(): t.Decoder<string, A> {
    return this
  }

  asEncoder(): t.Encoder<A, string> {
    return this
  }
}
