// The most that a mechanism may hold. docs/mechanisms.md lists them.
export const MECHANISM_LIMITS = {
  /** Of each file. YAML takes some ten times longer to read. */
  bytes: 20e6,
  yamlBytes: 5e6,
  species: 10_000,
  reactions: 50_000,
  /** Of a line of reactions or of data, without its comment. */
  lineLength: 2000,
  /** Of one PLOG or Chebyshev rate: its Arrhenius terms, or its coefficients. */
  rateTerms: 400,
  aliases: 100,
  /** That a phase lists for its species, or for its reactions. */
  sections: 64,
  /** The other files that a YAML mechanism takes sections from. */
  references: 16,
  /** Reading stops at this many errors, and further warnings are dropped. */
  problems: 20,
};
