// What the layers share with the feeds without making it public. It affects only how work is spread over time.
/* eslint-disable no-restricted-imports */
export { deliveriesOf, type Delivery } from '../../globe-feeds/src/delivery.js';
export { pacer } from '../../globe-feeds/src/tasks/pacer.js';
