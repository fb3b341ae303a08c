export { declareGroup, type GroupDefaults, type RoutineDeclaration } from './signature/declare.ts';
export { type CompiledExtent, compileExtent, evaluateExtent } from './signature/extent.ts';
export type { CallValues, Degree, DegreeRule, Scaling } from './signature/scaling.ts';
export type { Argument, Direction, Linkage, Signature, ValueType } from './signature/types.ts';
