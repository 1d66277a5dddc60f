export { default } from './surge-simulation.tsx';
