export { formatResults as default } from '../../run/results-file.js';
