export { describeForm } from './describe-form.js';
export type { FormChoice, FormField, FormOption } from './form.js';
export { ui } from './vocabulary.js';
