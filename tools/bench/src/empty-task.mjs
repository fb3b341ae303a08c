/** @type {(value: number) => number} */
export default function identity(value) {
  return value;
}
