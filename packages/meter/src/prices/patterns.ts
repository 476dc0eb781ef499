/** Steps of about 10 ns, for patterns. */
export const enum PatternPrice {
  /** How much a loop may run up before it pays. */
  Batch = 4096,

  // Reading the source.
  /** Setting a parser up. */
  Parse = 40,
  SourceCharacter = 10,
  /** More for a character of a group's name. */
  NameCharacter = 10,
  NativeParse = 120,
  NativeSourceCharacter = 14,
  /** A `throw` of something that has no stack trace. */
  Throw = 180,
  /** An `Error`, thrown and caught. */
  Exception = 600,
  /** A property such as `\p{L}` or `\p{Lu}`. They are so few that the engine's cache holds them all. */
  Category = 130,
  /** Any other property, which the engine looks up. */
  PropertyLookup = 5000,
  /** Compiling such a property, to bytecode and for each width of string. */
  PropertyCompilation = 25_000,
  /** More for a group of flags, or a bracket inside a class. */
  ForeignConstruct = 30,
  /** A character of a class, in the search for `&&`. */
  SurveyedCharacter = 2,
  /** More for a character of a source that has `\Q`. */
  QuotedCharacter = 20,

  // Ignoring case.
  /** Adding the other cases of ASCII letters to a set. */
  Folding = 400,
  FoldingMember = 40,
  /** Asking the engine about the case of one character or two. */
  CaseTest = 18,
  /** Compiling a property so that it ignores case. */
  FoldedProperty = 55_000,
  /** Compiling the part of a set beyond ASCII in the same way. */
  FoldedSet = 7000,
  FoldedRange = 80,
  /** Each two characters in such a range. */
  FoldedCharacters = 1,

  // Building.
  Tree = 300,
  TreeCharacter = 12,
  /** A node that is not shared. Most of this is the garbage collector's. */
  Node = 60,
  Set = 200,
  /** A range or a bound, sorted. */
  Range = 16,
  Program = 400,
  NodeVisit = 2,
  Instruction = 20,
  /** In a program so large that the collector moves it while it is built. */
  LargeInstruction = 48,
  Lookaround = 300,

  // Matching, on any engine.
  /** One instruction. */
  Visit = 1,
  /** A factor on visits, in a program too large for the processor's cache. */
  LargeProgram = 4,
  /** Asking a set: for each two properties, and each doubling of its ranges beyond the first few. */
  Membership = 1,
  /** More for each class inside it. */
  Part = 2,
  /** Any anchor but the ends of the text. */
  WordBoundary = 3,
  /** A character whose properties are not known yet, and as much again for each property. */
  PropertyTest = 12,
  /** A typed array, without its contents. */
  Buffer = 200,
  /** Each 32 bytes that are cleared or copied. */
  Block = 4,

  // The linear matcher.
  Scan = 2,
  /** A character up to U+00FF, on the cached automaton. */
  Transition = 1,
  /** More for any other character, and for each lookaround that is consulted. */
  Detour = 2,
  /** Learning a transition. */
  Cell = 100,
  /** More for each thread in the state that it leads to. */
  Thread = 20,
  Simulation = 12,
  /** A character, apart from the instructions that it visits. */
  Round = 2,
  /** The first use of a counter on a text. */
  Counter = 20,
  /** A lookaround's pass over a text, apart from its characters. */
  Pass = 16,

  // The backtracker.
  Backtracking = 40,
  /** Saving a register or a path to try. */
  Push = 1,
  /** A character that a backreference compares. */
  Comparison = 1,

  // The native engine.
  /** An instruction or a pair of them, in the proof that a pattern is linear. */
  Proof = 16,
  /** More for each bound of a pair's sets. */
  ProofBound = 1,
  /** Setting the proof up, for each instruction. */
  ProofInstruction = 100,
  NativeCompilation = 6000,
  NativeCompiledCharacter = 200,
  NativePath = 5,
  /** A set of many ranges, or one that spans the surrogates, which becomes a choice. */
  NativeWideSet = 5000,
  NativeCall = 3,
  /** Each eight instructions that it may run. */
  NativeRun = 1,
}

/** Bytes that the parts of a pattern take, where pointers have 64 bits. */
export const enum PatternBytes {
  Tree = 800,
  /** A place in a sequence or a choice. */
  Term = 8,
  Node = 112,
  /** With its node. */
  Set = 208,
  /** A number or a pointer, in an array that may have grown by half. */
  Slot = 12,
  /** With its machine code, and its share of the combinations that characters have. */
  Property = 16_000,
  /** The part of a set beyond ASCII, compiled to ignore case, and more for each character of its source. */
  FoldedSet = 4000,
  FoldedCharacter = 3,
  /** The properties of 256 characters. */
  Page = 512,

  Program = 1200,
  Instruction = 76,
  Lookaround = 800,
  /** With what it holds while it runs, apart from a `Slot` for each required repetition. */
  Counter = 300,

  Alphabet = 800,
  Table = 600,
  /** Twice its size, since a table doubles. */
  Cell = 8,
  State = 160,
  Thread = 20,

  Native = 3000,
  NativeCharacter = 150,
  NativePath = 2,
  NativeWideSet = 6500,
}
