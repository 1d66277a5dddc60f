import { joined, type Words } from '../vocabulary.ts';

export default joined(import.meta.glob<Words>('./ru/*.ts', { import: 'default', eager: true }));
