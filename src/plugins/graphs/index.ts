export { dependencyGraph, type TheoremSource } from './dependencies.ts';
