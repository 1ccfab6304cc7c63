// The bundler and the test runner load a .sql file as its text.
declare module '*.sql' {
  const text: string
  export default text
}
