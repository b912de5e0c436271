// Written by scripts/ladder.mjs: edit that file and run it again.
// biome-ignore-all format: one overload a line
// biome-ignore-all lint/suspicious/noExplicitAny: a definition that was refused causes no second error where it is read
import type { Option } from 'fp-ts/lib/Option.js'
import type { Value } from '../model/value.js'
import type { Decoder } from '../value/decoder.js'
import type { Command, CommandFaults, CommandOption, Finished, NewCommand } from './command.js'
import type { Refusing } from './mistake.js'
import type { Beyond, TooMany } from './option.js'
import type { Arg, ConstructorFaults, Flag, ParamOption, Settled } from './param.js'

/** Takes a name and up to 24 options, each typed from the result of the one before. */
export interface CommandLadder {
  /** Makes a frozen command from its name and options, applied from left to right. */
  <N extends string>(name: N & Refusing<CommandFaults<NewCommand<N>>>): Finished<NewCommand<N>>
  <N extends string, T1 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T1>>, o1: (self: NewCommand<N>) => T1): Finished<T1>
  <N extends string, T1, T2 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T2>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2): Finished<T2>
  <N extends string, T1, T2, T3 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T3>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3): Finished<T3>
  <N extends string, T1, T2, T3, T4 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T4>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4): Finished<T4>
  <N extends string, T1, T2, T3, T4, T5 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T5>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5): Finished<T5>
  <N extends string, T1, T2, T3, T4, T5, T6 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T6>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6): Finished<T6>
  <N extends string, T1, T2, T3, T4, T5, T6, T7 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T7>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7): Finished<T7>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T8>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8): Finished<T8>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T9>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9): Finished<T9>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T10>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10): Finished<T10>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T11>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11): Finished<T11>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T12>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12): Finished<T12>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T13>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13): Finished<T13>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T14>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14): Finished<T14>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T15>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15): Finished<T15>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T16>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16): Finished<T16>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T17>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17): Finished<T17>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T18>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18): Finished<T18>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T19>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18, o19: (self: T18) => T19): Finished<T19>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T20>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18, o19: (self: T18) => T19, o20: (self: T19) => T20): Finished<T20>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T21>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18, o19: (self: T18) => T19, o20: (self: T19) => T20, o21: (self: T20) => T21): Finished<T21>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T22>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18, o19: (self: T18) => T19, o20: (self: T19) => T20, o21: (self: T20) => T21, o22: (self: T21) => T22): Finished<T22>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T23>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18, o19: (self: T18) => T19, o20: (self: T19) => T20, o21: (self: T20) => T21, o22: (self: T21) => T22, o23: (self: T22) => T23): Finished<T23>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22, T23, T24 = Command<N, Record<string, any>, unknown, never, unknown, never, any, any>>(name: N & Refusing<CommandFaults<T24>>, o1: (self: NewCommand<N>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12, o13: (self: T12) => T13, o14: (self: T13) => T14, o15: (self: T14) => T15, o16: (self: T15) => T16, o17: (self: T16) => T17, o18: (self: T17) => T18, o19: (self: T18) => T19, o20: (self: T19) => T20, o21: (self: T20) => T21, o22: (self: T21) => T22, o23: (self: T22) => T23, o24: (self: T23) => T24): Finished<T24>
  <N extends string, O extends ReadonlyArray<unknown>>(name: N & Refusing<CommandFaults<NewCommand<N>> | TooMany<O, 24>>, ...options: Beyond<O, 24, CommandOption>): Command<N>
}

/** Takes a name and up to 12 options, and makes a flag that starts with this input and these traits. */
export interface FlagLadder<Input, Traits> {
  <N extends string, T1 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T1>>, o1: (self: Flag<N, Input, Traits>) => T1): Settled<T1>
  <N extends string, T1, T2 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T2>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2): Settled<T2>
  <N extends string, T1, T2, T3 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T3>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3): Settled<T3>
  <N extends string, T1, T2, T3, T4 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T4>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4): Settled<T4>
  <N extends string, T1, T2, T3, T4, T5 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T5>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5): Settled<T5>
  <N extends string, T1, T2, T3, T4, T5, T6 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T6>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6): Settled<T6>
  <N extends string, T1, T2, T3, T4, T5, T6, T7 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T7>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7): Settled<T7>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T8>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8): Settled<T8>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T9>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9): Settled<T9>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T10>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10): Settled<T10>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T11>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11): Settled<T11>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T12>>, o1: (self: Flag<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12): Settled<T12>
  <N extends string, O extends ReadonlyArray<unknown>>(name: N & Refusing<ConstructorFaults<N, Flag<N, Input, Traits>> | TooMany<O, 12>>, ...options: Beyond<O, 12, ParamOption>): Flag<N>
}

/** Takes a name, a value and up to 12 options, and makes a flag. */
export interface FlagValueLadder {
  <N extends string, A, T1 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T1>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1): Settled<T1>
  <N extends string, A, T1, T2 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T2>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2): Settled<T2>
  <N extends string, A, T1, T2, T3 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T3>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3): Settled<T3>
  <N extends string, A, T1, T2, T3, T4 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T4>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4): Settled<T4>
  <N extends string, A, T1, T2, T3, T4, T5 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T5>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5): Settled<T5>
  <N extends string, A, T1, T2, T3, T4, T5, T6 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T6>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6): Settled<T6>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T7>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7): Settled<T7>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T8>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8): Settled<T8>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T9>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9): Settled<T9>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T10>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10): Settled<T10>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T11>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11): Settled<T11>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12 = Flag<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T12>>, value: Value<A> | Decoder<A>, o1: (self: Flag<N, Option<A>, 'optional'>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12): Settled<T12>
  <N extends string, A, O extends ReadonlyArray<unknown>>(name: N & Refusing<ConstructorFaults<N, Flag<N, Option<A>, 'optional'>> | TooMany<O, 12>>, value: Value<A> | Decoder<A>, ...options: Beyond<O, 12, ParamOption>): Flag<N>
}

/** The type of `flag.new`. */
export interface NewFlag extends FlagValueLadder {
  /** A flag that takes a word and decodes it with any value, io-ts codec or decoder: `Option<A>` in the input. */
  <N extends string, A>(name: N & Refusing<ConstructorFaults<N, Flag<N, Option<A>, 'optional'>>>, value: Value<A> | Decoder<A>): Flag<N, Option<A>, 'optional'>
}

/** The type of `flag.string`. */
export interface StringFlag extends FlagLadder<Option<string>, 'optional'> {
  /** A flag that takes any word. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Flag<N, Option<string>, 'optional'>>>): Flag<N, Option<string>, 'optional'>
}

/** The type of `flag.integer`. */
export interface IntegerFlag extends FlagLadder<Option<number>, 'optional'> {
  /** A flag that takes a whole number. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Flag<N, Option<number>, 'optional'>>>): Flag<N, Option<number>, 'optional'>
}

/** The type of `flag.number`. */
export interface NumberFlag extends FlagLadder<Option<number>, 'optional'> {
  /** A flag that takes a finite number. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Flag<N, Option<number>, 'optional'>>>): Flag<N, Option<number>, 'optional'>
}

/** The type of `flag.boolean`. */
export interface BooleanFlag extends FlagLadder<boolean, 'switch'> {
  /** A flag that takes no word: true when given, else false. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Flag<N, boolean, 'switch'>>>): Flag<N, boolean, 'switch'>
}

/** The type of `flag.count`. */
export interface CountFlag extends FlagLadder<number, 'switch' | 'count'> {
  /** A flag that counts how often it is given: `-vvv` is 3. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Flag<N, number, 'switch' | 'count'>>>): Flag<N, number, 'switch' | 'count'>
}

/** The constructors of a flag. */
export interface FlagConstructors {
  /** A flag that takes a word and decodes it with any value, io-ts codec or decoder: `Option<A>` in the input. */
  readonly new: NewFlag
  /** A flag that takes any word. */
  readonly string: StringFlag
  /** A flag that takes a whole number. */
  readonly integer: IntegerFlag
  /** A flag that takes a finite number. */
  readonly number: NumberFlag
  /** A flag that takes no word: true when given, else false. */
  readonly boolean: BooleanFlag
  /** A flag that counts how often it is given: `-vvv` is 3. */
  readonly count: CountFlag
}

/** Takes a name and up to 12 options, and makes a positional that starts with this input and these traits. */
export interface ArgLadder<Input, Traits> {
  <N extends string, T1 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T1>>, o1: (self: Arg<N, Input, Traits>) => T1): Settled<T1>
  <N extends string, T1, T2 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T2>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2): Settled<T2>
  <N extends string, T1, T2, T3 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T3>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3): Settled<T3>
  <N extends string, T1, T2, T3, T4 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T4>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4): Settled<T4>
  <N extends string, T1, T2, T3, T4, T5 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T5>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5): Settled<T5>
  <N extends string, T1, T2, T3, T4, T5, T6 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T6>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6): Settled<T6>
  <N extends string, T1, T2, T3, T4, T5, T6, T7 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T7>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7): Settled<T7>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T8>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8): Settled<T8>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T9>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9): Settled<T9>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T10>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10): Settled<T10>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T11>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11): Settled<T11>
  <N extends string, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T12>>, o1: (self: Arg<N, Input, Traits>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12): Settled<T12>
  <N extends string, O extends ReadonlyArray<unknown>>(name: N & Refusing<ConstructorFaults<N, Arg<N, Input, Traits>> | TooMany<O, 12>>, ...options: Beyond<O, 12, ParamOption>): Arg<N>
}

/** Takes a name, a value and up to 12 options, and makes a positional. */
export interface ArgValueLadder {
  <N extends string, A, T1 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T1>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1): Settled<T1>
  <N extends string, A, T1, T2 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T2>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2): Settled<T2>
  <N extends string, A, T1, T2, T3 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T3>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3): Settled<T3>
  <N extends string, A, T1, T2, T3, T4 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T4>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4): Settled<T4>
  <N extends string, A, T1, T2, T3, T4, T5 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T5>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5): Settled<T5>
  <N extends string, A, T1, T2, T3, T4, T5, T6 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T6>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6): Settled<T6>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T7>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7): Settled<T7>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T8>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8): Settled<T8>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T9>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9): Settled<T9>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T10>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10): Settled<T10>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T11>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11): Settled<T11>
  <N extends string, A, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12 = Arg<N, any, never>>(name: N & Refusing<ConstructorFaults<N, T12>>, value: Value<A> | Decoder<A>, o1: (self: Arg<N, A, never>) => T1, o2: (self: T1) => T2, o3: (self: T2) => T3, o4: (self: T3) => T4, o5: (self: T4) => T5, o6: (self: T5) => T6, o7: (self: T6) => T7, o8: (self: T7) => T8, o9: (self: T8) => T9, o10: (self: T9) => T10, o11: (self: T10) => T11, o12: (self: T11) => T12): Settled<T12>
  <N extends string, A, O extends ReadonlyArray<unknown>>(name: N & Refusing<ConstructorFaults<N, Arg<N, A, never>> | TooMany<O, 12>>, value: Value<A> | Decoder<A>, ...options: Beyond<O, 12, ParamOption>): Arg<N>
}

/** The type of `arg.new`. */
export interface NewArg extends ArgValueLadder {
  /** A required positional, decoded with any value, io-ts codec or decoder. */
  <N extends string, A>(name: N & Refusing<ConstructorFaults<N, Arg<N, A, never>>>, value: Value<A> | Decoder<A>): Arg<N, A, never>
}

/** The type of `arg.string`. */
export interface StringArg extends ArgLadder<string, never> {
  /** A required positional that is any word. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Arg<N, string, never>>>): Arg<N, string, never>
}

/** The type of `arg.integer`. */
export interface IntegerArg extends ArgLadder<number, never> {
  /** A required positional that is a whole number. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Arg<N, number, never>>>): Arg<N, number, never>
}

/** The type of `arg.number`. */
export interface NumberArg extends ArgLadder<number, never> {
  /** A required positional that is a finite number. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Arg<N, number, never>>>): Arg<N, number, never>
}

/** The type of `arg.rest`. */
export interface RestArg extends ArgLadder<ReadonlyArray<string>, 'repeated' | 'rest'> {
  /** Every word from its first on, untouched, flags and `--` included. */
  <N extends string>(name: N & Refusing<ConstructorFaults<N, Arg<N, ReadonlyArray<string>, 'repeated' | 'rest'>>>): Arg<N, ReadonlyArray<string>, 'repeated' | 'rest'>
}

/** The constructors of a positional. */
export interface ArgConstructors {
  /** A required positional, decoded with any value, io-ts codec or decoder. */
  readonly new: NewArg
  /** A required positional that is any word. */
  readonly string: StringArg
  /** A required positional that is a whole number. */
  readonly integer: IntegerArg
  /** A required positional that is a finite number. */
  readonly number: NumberArg
  /** Every word from its first on, untouched, flags and `--` included. */
  readonly rest: RestArg
}
