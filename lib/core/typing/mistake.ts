// Turns the faults of a definition into a compiler error.
// Inside a generic function, the compiler cannot tell yet whether there is a fault, and a conditional type would refuse
// a valid program. So the types here index a table instead. An index that is not yet decided counts as its constraint,
// `string`, and that selects the entry for "no fault".

/** A type that no argument has. The compiler's error for a parameter of this type shows the text in `Why`. */
export interface Mistake<Why> {
  readonly mistake: Why
}

// Faults are `any` after an error that the compiler has already reported.
type Ruling<Faults> = [Faults] extends [never] ? string : unknown extends Faults ? string : 'guilty'

interface Demands<Faults> {
  [innocent: string]: unknown
  // Boxing and unboxing drops the name of any alias, which the compiler would show in place of the words.
  guilty: Mistake<(Faults extends unknown ? [Faults] : never)[0]>
}

/** Joined to the type of a parameter, it refuses the call if there are faults. */
export type Refusing<Faults> = Demands<Faults>[Ruling<Faults>]

/** The same faults, which count as none for as long as they depend on a type parameter. */
export type Proven<Faults> = (Record<string, never> & { guilty: Faults })[Ruling<Faults>]

/** The fault of an option whose result has lost what was known before it. */
export type Widened = 'an option loses the types declared before it: make it generic, or build it with flow'
