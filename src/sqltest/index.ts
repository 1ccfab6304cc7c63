export { collect } from './collect.ts'
export { describeResult, describeTotals, githubAnnotation, junitXml } from './reporters.ts'
export { runCases } from './runner.ts'
