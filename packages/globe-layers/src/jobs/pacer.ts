export { pacer } from '../../../globe-feeds/src/tasks/pacer.js';
