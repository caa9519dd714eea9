export default async () => {
  const names = (await caches.keys()).filter((name) => name.startsWith("answers-"));
  await Promise.all(names.map((name) => caches.delete(name)));
};
