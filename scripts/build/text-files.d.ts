/** A terminfo source, which the bundler and the test runner load as text. */
declare module '*.ti' {
  const source: string;
  export default source;
}
