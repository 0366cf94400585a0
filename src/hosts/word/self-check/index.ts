export { type CheckOptions, type CheckResult, checkThisWord, type Refusal, type SelfCheck } from './check';
export type { GuidedStep } from './probe';
