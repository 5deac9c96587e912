const USUAL = 10_000;
const MOST = 100_000;

/** How many aircraft to simulate, given the page's query. A bad number is told to `complain`, and gives the usual one. */
export function fleetSize(query: string, complain: (problem: string) => void): number {
  const given = new URLSearchParams(query).get('aircraft');
  if (given === null) return USUAL;
  if (/^\d+$/.test(given) && Number(given) <= MOST) return Number(given);
  complain(`"aircraft" in the address must be a whole number from 0 to ${MOST}, not "${given}". Showing ${USUAL}.`);
  return USUAL;
}
