export { unit as part } from './index.js';
