/** Records of the kind that an API or a config file holds, the same on every run. */
export function sampleRecords(count: number) {
  const cities = ["Oslo", "Łódź", "São Paulo", "New York", "Nairobi"];
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `user-${(id * 7919).toString(36)}`,
    email: `user${id}@example.com`,
    active: id % 3 !== 0,
    score: ((id * 37) % 1000) / 8,
    tags: ["alpha", "beta", "gamma"].slice(id % 3),
    address: { city: cities[id % cities.length]!, street: `${id % 200} Long Street, flat ${id % 9}` },
  }));
}
