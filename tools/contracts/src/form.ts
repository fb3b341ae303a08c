import type { Callable } from './callables.ts';

const RETURNS_NOTHING = /^(void|never|Promise<void>|asserts .*)$/;

/** How a doc comment falls short of a contract, in words. */
export function breachesOf({ name, parameters, returnType, contract }: Callable): string[] {
  const { description, params, returns } = contract;
  const wanted = parameters.map((parameter, i) => parameter.name ?? params[i]?.name ?? '(destructured)').join(', ');
  const given = params.map((param) => param.name).join(', ');
  const needsReturns = returnType !== undefined && !RETURNS_NOTHING.test(returnType);
  return [
    description === '' && 'has no description',
    given !== wanted && `needs @param for (${wanted}), but has (${given})`,
    ...params.map((param) => param.text === '' && `says nothing of ${param.name}`),
    needsReturns && !returns && 'has no @returns',
  ].flatMap((breach) => (breach ? `${name} ${breach}` : []));
}
