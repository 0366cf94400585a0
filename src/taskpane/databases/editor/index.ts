export { NEW_RULE } from './forms';
export { RuleEditor } from './RuleEditor';
