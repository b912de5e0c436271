// Stands in for io-ts in dist/. Its real module builds codecs as it loads and imports much of fp-ts, none of which a bundler
// can drop. Codecs are structural, so these members are all that io-ts asks of one; a spec compares them with the real class.

/** A codec. `pipe` is left out, as each built-in value has its own. */
export class Type {
  constructor(name, is, validate, encode) {
    this.name = name
    this.is = is
    this.validate = validate
    this.encode = encode
    this.decode = this.decode.bind(this)
  }

  decode(input) {
    return this.validate(input, [{ key: '', type: this, actual: input }])
  }

  asDecoder() {
    return this
  }

  asEncoder() {
    return this
  }
}
