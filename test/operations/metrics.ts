/** A server's Prometheus samples, by name and labels. Reading them never makes a replica catch up. */
export async function readMetrics(url: string, key: string): Promise<Record<string, number>> {
  const response = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${key}` } });
  if (!response.ok) throw new Error(`/metrics answered ${response.status}.`);
  const samples = (await response.text()).matchAll(/^([^#\s]\S*) (\S+)$/gm);
  return Object.fromEntries(Array.from(samples, ([, name, value]) => [name, Number(value)]));
}
