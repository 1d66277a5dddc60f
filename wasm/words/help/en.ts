import { joined, type Words } from '../vocabulary.ts';

export default joined(import.meta.glob<Words>('./en/*.ts', { import: 'default', eager: true }));
