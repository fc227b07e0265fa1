// What the checker asks of the prover of linear programs. It is loaded with its theory.
export { readProgram } from './formats/index.ts';
export { ProgramRefusal, proveProgram } from './prove-program.ts';
export { proveLinearGoal, type LinearRequest } from './goals/index.ts';
export { loadSolver } from './solver/index.ts';
